//* With no TYPORG a library is still its directory, with a warning.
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
 PRINT
 RECORD FIELD=(8,3)
//* warning: 22: For its members add TYPORG=PO
//* sysout: 3.SYSUT2
//* |                                                                                                              PAGE 0001
//* |ALFA
