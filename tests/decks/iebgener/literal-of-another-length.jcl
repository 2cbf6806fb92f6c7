//* A literal has the length that its FIELD says.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 RECORD FIELD=(3,'AB')
//* exit: 12
//* steps: 12
//* error: 9: has 2 characters, not 3
