//* A long record takes several cards.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
ABC
//SYSUT2 DD DSN=&&IN,DISP=(,PASS),LRECL=81
//SYSIN DD *
 RECORD FIELD=(1),FIELD=(1,2,,73),FIELD=(1,3,,81)
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD DSN=&&IN,DISP=OLD
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PUNCH
//* steps: 0 0
//* sysout: 2.SYSUT2
//* |A                                                                       B
//* |C
