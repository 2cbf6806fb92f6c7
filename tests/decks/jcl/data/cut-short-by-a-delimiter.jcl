//* A /* card in the data is told to use DLM.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DATA
/* ONE
TWO
//* error: 9: use DD DATA,DLM=$$
//* exit: 16
