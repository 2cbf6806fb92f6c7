//* The library written last has the name, as any data set does.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=L(A),DISP=(,KEEP),VOL=SER=ONE
//SYSUT1 DD *
OLD
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=L(A),DISP=(,KEEP),VOL=SER=TWO
//SYSUT1 DD *
NEW
//* warning: becomes L.@ONE
//* data: L(A)
//* |NEW
//* data: L.@ONE(A)
//* |OLD
