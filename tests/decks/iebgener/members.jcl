//* MEMBER divides the input into the members of a library.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A1
B2
C3
//SYSUT2 DD DSN=LIB,DISP=(,CATLG)
//SYSIN DD *
 GENERATE MAXNAME=2,MAXGPS=2
 MEMBER NAME=ONE
 RECORD IDENT=(1,'A',1),FIELD=(1,2)
 RECORD IDENT=(1,'B',1)
 MEMBER NAME=TWO
//* steps: 0
//* data: LIB(ONE)
//* |1
//* |B2
//* data: LIB(TWO)
//* |C3
