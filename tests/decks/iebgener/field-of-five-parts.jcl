//* A FIELD has four parts at most.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 RECORD FIELD=(1,1,,1,1)
//* exit: 12
//* steps: 12
//* error: 9: not of the form (length,position,conversion,output position)
