//* DUMMY has no record length, so any field and any SYSUT2 fit it.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD DUMMY
//SYSUT2 DD SYSOUT=A,LRECL=10
//SYSIN DD *
 RECORD FIELD=(5,200)
//* steps: 0
//* sysout: 1.SYSUT2
