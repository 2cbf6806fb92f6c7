//* Preformed lines of 132 columns stay whole in a data set.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD DSN=&&IN,DISP=(,PASS),LRECL=133
//SYSIN DD *
 RECORD FIELD=(1,1,,133)
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD DSN=&&IN,DISP=OLD
//SYSUT2 DD DSN=OUT,DISP=(,CATLG)
//SYSIN DD *
 PRINT PREFORM=A
//* steps: 0 0
//* warning: 15: OS/360 broke them at 120
//* data: OUT
//* |                                                                                                                                    A
