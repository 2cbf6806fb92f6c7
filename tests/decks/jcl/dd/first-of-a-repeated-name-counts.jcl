//* Of a repeated ddname the first counts.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD *
FIRST
//SYSUT1 DD *
SECOND
//* warning: 9: SYSUT1 is repeated; only the first counts
//* sysout: 1.SYSUT2
//* |FIRST
