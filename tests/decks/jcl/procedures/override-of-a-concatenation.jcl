//* A concatenation is overridden part by part, and a DD with no
//* operands leaves its part alone.
//J JOB
//P PROC
//S EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD *
ONE
// DD *
TWO
// PEND
//A EXEC P
//S.SYSUT1 DD
// DD *
SECOND
// DD *
THIRD
//* sysout: 1.SYSUT2
//* |ONE
//* |SECOND
//* |THIRD
