//* A procedure cannot call another.
//J JOB
//P PROC
//S EXEC SORT
// PEND
//A EXEC P
//* error: 4: a procedure that calls another is not supported
//* exit: 16
