//* Data keeps its case, its ampersands and columns 72-80.
//J JOB
// SET N=ONE
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD *
Año &N-----------------------------------------------------------------X12345678
//* sysout: 1.SYSUT2
//* |Año &N-----------------------------------------------------------------X12345678
