//* Byte 97 starts another line.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
AZ
//SYSUT2 DD DSN=&&IN,DISP=(,PASS),LRECL=97
//SYSIN DD *
 RECORD FIELD=(1),FIELD=(1,2,,97)
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD DSN=&&IN,DISP=OLD
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT
//* steps: 0 0
//* sysout: 2.SYSUT2
//* |                                                                                                              PAGE 0001
//* |A
//* |Z*
