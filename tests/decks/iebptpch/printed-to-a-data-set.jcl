//* In a data set, each line starts with its carriage control.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD DSN=OUT,DISP=(,CATLG)
//SYSIN DD *
 PRINT
 RECORD FIELD=(2)
//* steps: 0
//* data: OUT
//* |1                                                                                                              PAGE 0001
//* | A
