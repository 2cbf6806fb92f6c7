//* The next job has neither this one's symbols nor its procedures.
//J JOB
// SET N=ONE
//P PROC
//S EXEC PGM=IEFBR14
// PEND
//A EXEC P
//K JOB
//A EXEC P
//D DD DSN=&N..X
//* error: 9: there is no procedure P
//* error: 10: the symbol &N has no value
//* exit: 16
