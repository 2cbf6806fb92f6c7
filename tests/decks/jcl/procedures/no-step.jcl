//* A procedure needs a step.
//J JOB
//P PROC
// PEND
//A EXEC P
//* error: 5: the procedure P has no step
//* exit: 16
