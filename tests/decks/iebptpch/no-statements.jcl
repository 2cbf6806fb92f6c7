//* SYSIN must say whether to print or punch.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD DUMMY
//* exit: 12
//* steps: 12
//* error: 8: must start with PRINT or PUNCH
