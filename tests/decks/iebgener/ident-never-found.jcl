//* If an IDENT is never found, a warning says that later groups are empty.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
AB
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 RECORD IDENT=(1,'*',1)
 RECORD FIELD=(1)
//* steps: 0
//* warning: 9: SYSUT1 ends in this group
//* sysout: 1.SYSUT2
//* |AB
