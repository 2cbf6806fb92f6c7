//* With SYSIN DD DUMMY it copies.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
B

A
//SYSUT2 DD SYSOUT=A
//SYSIN DD DUMMY
//* steps: 0
//* sysout: 1.SYSUT2
//* |B
//* |
//* |A
