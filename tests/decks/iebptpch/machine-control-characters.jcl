//* PREFORM=M is refused by name.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT PREFORM=M
//* exit: 12
//* steps: 12
//* error: 9: PREFORM cannot be M. Use A
