//* Members come as they were written, and every page names its own.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=L(ZULU),DISP=(,CATLG)
//SYSUT1 DD *
Z1
Z2
Z3
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=L(ALFA),DISP=OLD
//SYSUT1 DD *
A1
// EXEC PGM=IEBPTPCH
//SYSPRINT DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DSN=L,DISP=SHR
//SYSIN DD *
 PRINT TYPORG=PO,MAXLINE=5
 TITLE ITEM=('TITLE')
 RECORD FIELD=(2)
//* sysout: 3.SYSUT2
//* |                                                                                                              PAGE 0001
//* |MEMBER NAME  ZULU
//* |TITLE
//* |Z1
//* |Z2
//* |\f                                                                                                              PAGE 0002
//* |MEMBER NAME  ZULU
//* |TITLE
//* |Z3
//* |\f                                                                                                              PAGE 0003
//* |MEMBER NAME  ALFA
//* |TITLE
//* |A1
