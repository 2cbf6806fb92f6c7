//* The parts of a concatenation have one LRECL.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD *
// DD *,LRECL=40
//* error: 8: like the first of its concatenation
//* exit: 12
