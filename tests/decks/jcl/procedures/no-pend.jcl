//* An in-stream procedure ends with PEND.
//J JOB
//P PROC
//S EXEC PGM=IEFBR14
//A EXEC P
//* error: 3: this procedure never ends. Add // PEND
//* exit: 16
