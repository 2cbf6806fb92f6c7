//* A member has one name, of eight characters at most.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 MEMBER NAME=(ONE,ALIAS)
 MEMBER NAME=NINELONGS
//* exit: 12
//* steps: 12
//* error: 9: aliases of a member are not supported
//* error: 10: 1-8 letters and digits
