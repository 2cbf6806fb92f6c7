//* A bad RECORD draws no errors from the statements and DDs that rely on it.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD DSN=LIB,DISP=(,CATLG),LRECL=72
//SYSIN DD *
 MEMBER NAME=ONE
 RECORD IDENT=(2,'A',1),FIELD=(72)
 MEMBER NAME=TWO
 RECORD FIELD=(72)
//* exit: 12
//* steps: 12
//* error: 10: has 1 character, not 2
