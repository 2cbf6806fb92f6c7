//* TYPORG=PO prints each member on a new page; STOPAFT counts in each.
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
 PRINT TYPORG=PO,STOPAFT=1
 RECORD FIELD=(2)
//* steps: 0 0
//* sysout: 2.SYSUT2
//* |                                                                                                              PAGE 0001
//* |MEMBER NAME  ONE
//* |A1
//* |\f                                                                                                              PAGE 0002
//* |MEMBER NAME  TWO
//* |B1
