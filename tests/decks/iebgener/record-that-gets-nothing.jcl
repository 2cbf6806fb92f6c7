//* A RECORD after one with no IDENT could never apply.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 RECORD FIELD=(1)
 RECORD FIELD=(2)
//* exit: 12
//* steps: 12
//* error: 10: no record is left for this statement
