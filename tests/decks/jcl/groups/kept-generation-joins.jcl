//* A new generation with KEEP joins its group, with a warning.
//J JOB
// EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
 BLDG INDEX=G,ENTRIES=2
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=G(+1),DISP=(,KEEP)
//SYSUT1 DD *
A
//* warning: a generation with KEEP did not
//* data: G(0)
//* |A
