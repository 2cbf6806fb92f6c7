//* Data with no DD before it is SYSIN.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSUT1 DD *
ABCDEF
//SYSUT2 DD SYSOUT=A
  RECORD FIELD=(2,3)
//* steps: 0
//* sysout: 1.SYSUT2
//* |CD
