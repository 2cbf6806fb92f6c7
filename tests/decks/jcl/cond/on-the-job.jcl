//* A true test on JOB ends the job, even for a step with EVEN.
//J JOB COND=((16,EQ),(4,LT))
//A EXEC PGM=IEFBR14
//B EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
  SCRATCH DSNAME=NONE
//C EXEC PGM=IEFBR14,COND=EVEN
//* error: 7: NONE is not cataloged
//* exit: 8
//* steps: 0 8 not-run
