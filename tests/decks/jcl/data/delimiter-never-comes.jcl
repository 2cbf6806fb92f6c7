//* The delimiter is missing.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DATA,DLM=$$
ONE
//* error: 7: no card starts with $$
//* exit: 16
