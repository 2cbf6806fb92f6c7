//* A DD with the wrong serial replaces no member.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=L(A),VOL=SER=ONE,DISP=(,KEEP)
//SYSUT1 DD *
OLD
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=L(A),VOL=SER=TWO,DISP=OLD
//SYSUT1 DD *
NEW
//* exit: 12
//* error: L(A) is not replaced: it is on ONE, not TWO
//* warning: L is used
//* data: L(A)
//* |OLD
