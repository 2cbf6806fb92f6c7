//* With no statements there is nothing to do.
//J JOB
// EXEC PGM=IEHPROGM
//SYSPRINT DD SYSOUT=A
//SYSIN DD DUMMY
//* steps: 0
//* catalog:
