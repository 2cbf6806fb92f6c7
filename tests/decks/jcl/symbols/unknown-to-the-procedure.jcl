//* A value on EXEC is for a symbol of the procedure, which may be on
//* an ignored DD.
//J JOB
//P PROC NAME=ONE
//S EXEC PGM=IEFBR14
//STEPLIB DD DSN=&LIB,DISP=SHR
// PEND
//A EXEC P,LIB=MY.LIB,NAEM=TWO
//* error: 8: P has no symbol NAEM. Did you mean NAME?
//* exit: 16
