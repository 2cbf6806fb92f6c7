//* Aliases, and the scratching of a whole volume, are refused by name.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD DSN=A,DISP=(,CATLG)
//SYSIN DD DUMMY
// EXEC PGM=IEHPROGM
//SYSPRINT DD SYSOUT=A
//SYSIN DD *
 BLDA INDEX=A,ALIAS=B
 DLTA ALIAS=B
 SCRATCH VTOC,VOL=2311=WORK01
//* exit: 8
//* steps: 0 8
//* error: 12: BLDA is not supported
//* error: 13: DLTA is not supported
//* error: 14: VTOC is not supported
//* catalog: A
