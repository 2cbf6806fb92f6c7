//* PREFORM excludes conversion, titles and editing.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT PREFORM=A,TOTCONV=XE
 TITLE ITEM=('A')
 RECORD FIELD=(2)
//* exit: 12
//* steps: 12
//* error: 9: Remove PREFORM or TOTCONV
//* error: 10: Remove PREFORM or this TITLE
//* error: 11: Remove PREFORM or this RECORD
