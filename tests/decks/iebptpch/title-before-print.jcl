//* PRINT comes first.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 TITLE ITEM=('A')
 PRINT
//* exit: 12
//* steps: 12
//* error: 9: must start with PRINT or PUNCH
