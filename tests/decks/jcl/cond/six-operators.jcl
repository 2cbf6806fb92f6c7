//* A test reads "code operator RC", and a true one skips the step. RC
//* is 8 here.
//J JOB
//A EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
  SCRATCH DSNAME=NONE
// EXEC PGM=IEFBR14,COND=(9,GT,A)
// EXEC PGM=IEFBR14,COND=(8,GT,A)
// EXEC PGM=IEFBR14,COND=(8,GE,A)
// EXEC PGM=IEFBR14,COND=(7,GE,A)
// EXEC PGM=IEFBR14,COND=(8,EQ,A)
// EXEC PGM=IEFBR14,COND=(7,EQ,A)
// EXEC PGM=IEFBR14,COND=(7,LT,A)
// EXEC PGM=IEFBR14,COND=(8,LT,A)
// EXEC PGM=IEFBR14,COND=(8,LE,A)
// EXEC PGM=IEFBR14,COND=(9,LE,A)
// EXEC PGM=IEFBR14,COND=(7,NE,A)
// EXEC PGM=IEFBR14,COND=(8,NE,A)
//* error: 7: NONE is not cataloged
//* exit: 8
//* steps: 8 skipped 0 skipped 0 skipped 0 skipped 0 skipped 0 skipped 0
