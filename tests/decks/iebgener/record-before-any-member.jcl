//* With members, every group belongs to one.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 RECORD IDENT=(1,'A',1)
 MEMBER NAME=TWO
//* exit: 12
//* steps: 12
//* error: 10: the first RECORD has no member
