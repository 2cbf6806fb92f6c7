//* A tape kept its records with no DSN. The writer is told.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD UNIT=2400,VOL=SER=T1,LABEL=(,NL),DISP=(,KEEP)
//SYSUT1 DD *
X
//* warning: 6: with no DSN this data set ends with the job
//* catalog:
