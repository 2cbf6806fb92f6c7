//* A later field lies over an earlier.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
ABCDE
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 RECORD FIELD=(5),FIELD=(2,'**',,2),FIELD=(1,1,,3)
//* steps: 0
//* sysout: 1.SYSUT2
//* |A*ADE
