//* TOTCONV=XE prints the whole record in hexadecimal.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
AB1 a
//SYSUT2 DD DSN=&&IN,DISP=(,PASS),LRECL=5
//SYSIN DD *
 RECORD FIELD=(5)
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD DSN=&&IN,DISP=OLD
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT TOTCONV=XE
//* steps: 0 0
//* sysout: 2.SYSUT2
//* |                                                                                                              PAGE 0001
//* |C1C2F140  81*
