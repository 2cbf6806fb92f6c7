//* --check knows the group that BLDG would build, and finds a bad SCRATCH.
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
 SCRATCH DSNAME=G.G0001V00
 SCRATCH DSNAME=A
//* exit: 8
//* steps: checked checked 8
//* error: 17: A is not cataloged
//* check: yes
//* catalog:
