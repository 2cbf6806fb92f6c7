//* In a data set, spacing is a control character and no blank record.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD DUMMY
//SYSUT2 DD DSN=OUT,DISP=(,CATLG)
//SYSUT1 DD *
A
//SYSIN DD *
 PRINT CNTRL=3
 RECORD FIELD=(1)
//* data: OUT
//* |1                                                                                                              PAGE 0001
//* |-A
