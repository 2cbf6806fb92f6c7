//* A slip in a procedure does not make its symbols or its steps seem
//* to be missing.
//J JOB
//P PROC
//S EXEC PGM=IEFBR14, PARM=&A
// PEND
//A EXEC P,A=1,COND.S=EVEN
//S.D DD DUMMY
//* error: 5: Remove the blank.
//* exit: 16
