//* The data of a misspelt DD DATA is not a second error.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DTA
ONE
//* error: 7: Did you mean DATA?
//* exit: 16
