//* A step prints or punches, not both.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT
 PUNCH
//* exit: 12
//* steps: 12
//* error: 10: a step has one PRINT or PUNCH
