//* Records are counted through all the parts of SYSUT1.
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
//SYSUT1 DD *
1
// DD DSN=LIB(ONE),DISP=SHR
// DD *
4
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT SKIP=2
 RECORD FIELD=(2)
//* steps: 0 0
//* sysout: 2.SYSUT2
//* |                                                                                                              PAGE 0001
//* |A1
//* |4
