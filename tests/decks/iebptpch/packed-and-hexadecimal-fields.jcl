//* PZ prints a number without its sign, and XE two digits a byte.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
123
04N
//SYSUT2 DD DSN=&&IN,DISP=(,PASS),LRECL=2
//SYSIN DD *
 RECORD FIELD=(3,1,ZP)
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD DSN=&&IN,DISP=OLD
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT
 RECORD FIELD=(2,1,PZ,1),FIELD=(2,1,XE,5)
//* steps: 0 0
//* sysout: 2.SYSUT2
//* |                                                                                                              PAGE 0001
//* |123 123F
//* |045 045D
