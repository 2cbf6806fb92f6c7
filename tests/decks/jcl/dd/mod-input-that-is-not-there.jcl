//* A misspelt input under DISP=MOD reads as empty, with a warning.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT1 DD DSN=TYPO,DISP=MOD
//SYSUT2 DD DUMMY
//* warning: 6: SYSUT1 is a new data set, so it is empty
