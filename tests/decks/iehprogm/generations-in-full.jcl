//* A generation is named in full, not by its group or a relative number.
//J JOB
// EXEC PGM=IEHPROGM
//SYSPRINT DD SYSOUT=A
//SYSIN DD *
 BLDG INDEX=G,ENTRIES=1,DELETE
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
1
//SYSUT2 DD DSN=G(+1),DISP=(,CATLG)
//SYSIN DD DUMMY
// EXEC PGM=IEHPROGM
//SYSPRINT DD SYSOUT=A
//SYSIN DD *
 SCRATCH DSNAME=G(0)
 SCRATCH DSNAME=G
//* exit: 8
//* steps: 0 0 8
//* error: 16: Name a generation in full
//* error: 17: G is a group
//* catalog: G.G0001V00
