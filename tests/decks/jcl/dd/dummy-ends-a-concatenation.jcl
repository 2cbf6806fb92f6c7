//* Nothing is read after a DUMMY.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD *
ONE
// DD DUMMY
// DD *
TWO
//* warning: 10: DUMMY ends SYSUT1
//* sysout: 1.SYSUT2
//* |ONE
