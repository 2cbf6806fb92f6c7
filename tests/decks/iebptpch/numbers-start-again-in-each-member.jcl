//* CDSEQ is the first number of each member.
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
 PUNCH TYPORG=PO,CDSEQ=100
 RECORD FIELD=(72)
//* warning: no card names a member
//* sysout: 3.SYSUT2
//* |Z1                                                                      00000100
//* |Z2                                                                      00000110
//* |Z3                                                                      00000120
//* |A1                                                                      00000100
