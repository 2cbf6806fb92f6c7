//* Members print in the order named, each by its own RECORD if it has one.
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
 PRINT TYPORG=PO,MAXNAME=2
 RECORD FIELD=(2)
 MEMBER NAME=TWO
 RECORD FIELD=(1,2)
 MEMBER NAME=ONE
//* steps: 0 0
//* sysout: 2.SYSUT2
//* |                                                                                                              PAGE 0001
//* |MEMBER NAME  TWO
//* |1
//* |\f                                                                                                              PAGE 0002
//* |MEMBER NAME  ONE
//* |A1
//* |A2
