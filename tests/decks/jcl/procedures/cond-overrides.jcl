//* A plain COND is for every step of the procedure, and COND.step wins
//* over it.
//J JOB
//P PROC
//S1 EXEC PGM=IEFBR14
//S2 EXEC PGM=IEFBR14
// PEND
//A EXEC PGM=IEFBR14
//B EXEC P,COND=(0,EQ,A)
//C EXEC P,COND.S2=(1,EQ),COND=(0,EQ)
//* steps: 0 skipped skipped skipped 0
//* log: IEF142I J C.S2
