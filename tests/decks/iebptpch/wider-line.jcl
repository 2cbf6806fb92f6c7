//* A SYSUT2 with a longer LRECL has a longer line.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A,LRECL=133
//SYSIN DD *
 PRINT
 RECORD FIELD=(1,1,,132)
//* steps: 0
//* warning: 9: OS/360 spread them over all 132
//* sysout: 1.SYSUT2
//* |                                                                                                              PAGE 0001
//* |                                                                                                                                   A
