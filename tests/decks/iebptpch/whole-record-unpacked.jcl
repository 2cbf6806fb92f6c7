//* TOTCONV=PZ drops the last sign, and shows an inner one as a letter.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
104N
//SYSUT2 DD DSN=&&IN,DISP=(,PASS),LRECL=3
//SYSIN DD *
 RECORD FIELD=(1,1,ZP),FIELD=(3,2,ZP,2)
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD DSN=&&IN,DISP=OLD
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT TOTCONV=PZ
//* steps: 0 0
//* sysout: 2.SYSUT2
//* |                                                                                                              PAGE 0001
//* |1F045*
