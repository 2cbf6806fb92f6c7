//* A DD with the wrong serial loses no member.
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
//* warning: L is used
//* warning: kept as L.@1, since it is on ONE, not TWO
//* data: L(A)
//* |NEW
//* data: L.@1(A)
//* |OLD
