//* Inside a procedure a name means its own step. Outside, CALL.STEP
//* means one and CALL all.
//J JOB
//P PROC
//S1 EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
  SCRATCH DSNAME=NONE
//S2 EXEC PGM=IEFBR14,COND=(0,EQ,S1)
// PEND
//S1 EXEC PGM=IEFBR14
//A EXEC P
//B EXEC PGM=IEFBR14,COND=(8,EQ,A.S2)
//C EXEC PGM=IEFBR14,COND=(8,EQ,A)
//* error: 8: NONE is not cataloged
//* exit: 8
//* steps: 0 8 0 0 skipped
