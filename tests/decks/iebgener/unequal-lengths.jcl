//* Unequal LRECLs with no editing are an error.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A,LRECL=72
//SYSIN DD DUMMY
//* exit: 12
//* steps: 12
//* error: 7: as in RECORD FIELD=(72,1,,1)
