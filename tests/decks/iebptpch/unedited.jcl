//* Unedited, bytes go in groups of 8, and * follows a record's last byte.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
ABCDEFGHIJ
K
//SYSUT2 DD DSN=&&IN,DISP=(,PASS),LRECL=10
//SYSIN DD *
 RECORD FIELD=(10)
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD DSN=&&IN,DISP=OLD
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT
//* steps: 0 0
//* sysout: 2.SYSUT2
//* |                                                                                                              PAGE 0001
//* |ABCDEFGH  IJ*
//* |K           *
