//* What has not expired may be added to. Replaced, it is kept aside.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=A,DISP=(,CATLG),LABEL=RETPD=365
//SYSUT1 DD *
OLD
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=A,DISP=MOD
//SYSUT1 DD *
MORE
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=A,DISP=OLD
//SYSUT1 DD *
NEW
//* warning: 18: A is replaced, and its old records are kept as A.@1
//* data: A
//* |NEW
//* data: A.@1
//* |OLD
//* |MORE
