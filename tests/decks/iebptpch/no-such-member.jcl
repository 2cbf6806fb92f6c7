//* A missing member gives code 8, and the others still print.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A1
A2
B1
//SYSUT2 DD DSN=LIB,DISP=(,CATLG)
//SYSIN DD *
 MEMBER NAME=ONE
 RECORD IDENT=(2,'A2',1)
 MEMBER NAME=TWO
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD DSN=LIB,DISP=SHR
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT TYPORG=PO
 RECORD FIELD=(2)
 MEMBER NAME=ONES
 MEMBER NAME=TWO
//* exit: 8
//* steps: 0 8
//* error: 21: has no member ONES. Did you mean ONE?
//* sysout: 2.SYSUT2
//* |                                                                                                              PAGE 0001
//* |MEMBER NAME  TWO
//* |B1
