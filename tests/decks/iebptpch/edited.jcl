//* Fields go on a blank line of 120 columns.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
ABCD
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT MAXFLDS=2
 RECORD FIELD=(2,2,,3),FIELD=(1,1,,120)
//* steps: 0
//* sysout: 1.SYSUT2
//* |                                                                                                              PAGE 0001
//* |  BC                                                                                                                   A
