//* Step names may repeat or be absent. A name means the last step that
//* had it, with a warning.
//J JOB
//A EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
  SCRATCH DSNAME=NONE
//A EXEC PGM=IEFBR14
// EXEC PGM=IEFBR14,COND=(8,EQ,A)
//* error: 7: NONE is not cataloged
//* exit: 8
//* steps: 8 0 0
//* warning: 9: on OS/360 it meant the first
