//* Members cannot go to SYSOUT.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 MEMBER NAME=ONE
//* exit: 12
//* steps: 12
//* error: 7: members need a whole library
