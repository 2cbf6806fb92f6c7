//* --set stands in for SET, so a procedure's default wins over it.
//J JOB
//P PROC N=DEFAULT
//S EXEC PGM=IEFBR14
//D DD DSN=&N,DISP=(,CATLG)
// PEND
//A EXEC P
//B EXEC P,N=&N
//* set: N=GIVEN
//* catalog: DEFAULT GIVEN
