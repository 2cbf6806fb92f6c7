//* A step writes a member once.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD DSN=LIB,DISP=(,CATLG)
//SYSIN DD *
 MEMBER NAME=ONE
 RECORD IDENT=(1,'A',1)
 MEMBER NAME=ONE
//* exit: 12
//* steps: 12
//* error: 11: ONE is named twice
