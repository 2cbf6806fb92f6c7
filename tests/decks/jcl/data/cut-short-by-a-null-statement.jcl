//* A bare // in the data ends the job, and the warning says so.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD *
//
TWO
//* warning: 9: If that card is data too, use DD DATA
