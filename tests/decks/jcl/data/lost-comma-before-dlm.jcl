//* A lost comma would make DLM the first card of the data.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DATA
//  DLM=$$
/* ONE
//TWO
$$
//* error: 7: a comma is missing here
//* exit: 16
