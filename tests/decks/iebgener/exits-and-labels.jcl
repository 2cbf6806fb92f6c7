//* User exits, and labels as data, are refused by name.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 EXITS DATA=MINE
 LABELS DATA=ONLY
//* exit: 12
//* steps: 12
//* error: 9: EXITS is not supported
//* error: 10: DATA=ONLY is not supported
