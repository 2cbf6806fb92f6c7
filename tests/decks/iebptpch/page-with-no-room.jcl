//* MAXLINE must leave a line below the headings.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT MAXLINE=2
 TITLE ITEM=('A')
//* exit: 12
//* steps: 12
//* error: 9: MAXLINE must be a number from 3
