//* MAXFLDS is checked as a number.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT MAXFLDS=X
//* exit: 12
//* steps: 12
//* error: 9: MAXFLDS must be a number
