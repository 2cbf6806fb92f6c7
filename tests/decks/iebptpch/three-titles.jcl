//* There are two titles at most.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT
 TITLE ITEM=('A')
 TITLE ITEM=('B')
 TITLE ITEM=('C')
//* exit: 12
//* steps: 12
//* error: 12: two TITLE statements at most
