//* A binary file has no line ends, so it can be read at another LRECL.
//* Its folder is made.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT1 DD *,LRECL=4
ABCD
//SYSUT2 DD PATH='new/raw.bin',FILEDATA=BINARY
//B EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD PATH='new/raw.bin',FILEDATA=BINARY,LRECL=2
//* sysout: 2.SYSUT2
//* |AB
//* |CD
