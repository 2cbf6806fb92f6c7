//* A bare FIELD is not passed over.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 RECORD FIELD
//* exit: 12
//* steps: 12
//* error: 9: FIELD needs a value
