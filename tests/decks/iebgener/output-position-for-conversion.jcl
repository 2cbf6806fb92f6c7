//* A FIELD with no conversion keeps the comma for it.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 RECORD FIELD=(1,1,5)
//* exit: 12
//* steps: 12
//* error: 9: keep its comma: FIELD=(1,1,,5)
