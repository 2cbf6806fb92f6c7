//* Each in-stream procedure has a name of its own.
//J JOB
// PROC
// PEND
//P PROC
// PEND
//P PROC
// PEND
//A EXEC PGM=IEFBR14
//* error: 3: PROC needs a name
//* error: 7: the procedure P is defined on line 5 too
//* exit: 16
