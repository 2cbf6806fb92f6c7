//* What a narrow line cannot hold goes on below, with a warning.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD DUMMY
//SYSUT2 DD SYSOUT=A,LRECL=21
//SYSUT1 DD *
AB
C
//SYSIN DD *
 PRINT
 RECORD FIELD=(1,1,,1),FIELD=(1,2,,22)
//* warning: where OS/360 cut them
//* sysout: 1.SYSUT2
//* |          PAGE 0001
//* |A
//* | B
//* |C
