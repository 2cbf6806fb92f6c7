//* A library that has not expired takes new members, and loses none.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=L(A),DISP=(,CATLG),RETPD=9
//SYSUT1 DD *
A
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=L(B),DISP=OLD
//SYSUT1 DD *
B
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSUT2 DD DSN=L,DISP=OLD
//SYSUT1 DD *
X
//SYSIN DD *
 MEMBER NAME=A
// EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
 SCRATCH DSNAME=L,MEMBER=A
//* exit: 8
//* steps: 0 0 0 8
//* warning: L is replaced, and its old records are kept as L.@1
//* error: add PURGE
//* data: L(A)
//* |X
//* data: L(B)
//* |B
//* data: L.@1(A)
//* |A
