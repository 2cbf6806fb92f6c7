//* --check finds what an expiry would stop.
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
//SYSUT2 DD DSN=A,DISP=OLD
//SYSUT1 DD *
NEW
//* check: yes
//* exit: 12
//* error: A is not replaced
