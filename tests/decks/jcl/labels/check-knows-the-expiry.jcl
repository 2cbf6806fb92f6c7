//* --check tells what an expiry would keep.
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
//* warning: its old records are kept as A.@1
