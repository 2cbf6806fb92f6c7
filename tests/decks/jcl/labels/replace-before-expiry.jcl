//* What has not expired may be added to, but is not replaced.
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
//* exit: 12
//* steps: 0 0 12
//* error: 18: A is not replaced: it does not expire
//* data: A
//* |OLD
//* |MORE
