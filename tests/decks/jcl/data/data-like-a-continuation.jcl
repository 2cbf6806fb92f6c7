//* The first card of DD DATA may look like operands, unless they are
//* JCL's own.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DATA
// x=1, in another language
/*
//* sysout: 1.SYSUT2
//* |// x=1, in another language
