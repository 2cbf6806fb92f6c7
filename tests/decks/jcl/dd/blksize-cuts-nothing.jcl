//* A BLKSIZE that does not suit the records changes none, and warns.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=A,DISP=(,CATLG),DCB=(RECFM=F,BLKSIZE=2)
//SYSUT1 DD *
ABC
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=B,DISP=(,CATLG),DCB=(RECFM=FB,BLKSIZE=100)
//SYSUT1 DD *
B
// EXEC PGM=IEFBR14
//D1 DD DSN=C,DISP=(,CATLG),RECFM=F,BLKSIZE=10
//* warning: 6: meant records of 2 bytes, but here they have 80
//* warning: 12: no whole number of 80-byte records
//* warning: 16: their length is left open
//* data: A
//* |ABC
