//* FIELD moves bytes, and what no field names is blank.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
ABCDEFGH
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 GENERATE MAXFLDS=2
 RECORD FIELD=(2,1,,6),FIELD=(3,4,,1)
//* steps: 0
//* sysout: 1.SYSUT2
//* |DEF  AB
