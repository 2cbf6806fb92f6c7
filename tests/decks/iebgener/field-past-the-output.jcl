//* A field must end within SYSUT2's record, after its conversion.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A,LRECL=10
//SYSIN DD *
 RECORD FIELD=(3,1,PZ,7)
//* exit: 12
//* steps: 12
//* error: 9: ends in byte 11, but a record of SYSUT2 has only 10
