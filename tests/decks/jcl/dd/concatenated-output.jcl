//* An output cannot be concatenated.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT1 DD DUMMY
//SYSUT2 DD SYSOUT=A
// DD SYSOUT=A
//* error: 8: SYSUT2 is an output, so it cannot be concatenated
//* exit: 12
