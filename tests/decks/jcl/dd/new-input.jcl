//* Reading a new data set, as when DISP is forgotten, gives a warning.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DSN=ONE
//* warning: 7: SYSUT1 is a new data set, so it is empty
