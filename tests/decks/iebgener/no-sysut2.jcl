//* A missing SYSUT2 is one error, whatever the groups would write.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSIN DD *
 RECORD IDENT=(1,'A',1),FIELD=(80,1,,2)
 RECORD
//* exit: 12
//* steps: 12
//* error: 3: needs the DD SYSUT2
