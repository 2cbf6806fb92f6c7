//* A field must end within the input's record.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 RECORD FIELD=(2,80)
//* exit: 12
//* steps: 12
//* error: 9: ends in byte 81, but a record of SYSUT1 has only 80
