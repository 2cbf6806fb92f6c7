//* With no step name, any earlier step can make the test true. The
//* first step always runs.
//J JOB
//A EXEC PGM=IEFBR14,COND=(0,LE)
//B EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
  SCRATCH DSNAME=NONE
//C EXEC PGM=IEFBR14
//D EXEC PGM=IEFBR14,COND=(4,LT)
//* error: 8: NONE is not cataloged
//* exit: 8
//* steps: 0 8 0 skipped
//* log: IEF202I J D
