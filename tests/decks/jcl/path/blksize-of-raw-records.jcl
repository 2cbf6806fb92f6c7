//* RECFM=F and BLKSIZE tell the length of the records in a binary
//* file.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD PATH='raw',FILEDATA=BINARY
//SYSUT1 DD *
A                                       B
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD PATH='raw',FILEDATA=BINARY,DCB=(RECFM=F,BLKSIZE=40)
//* sysout: 2.SYSUT2
//* |A
//* |B
