//* A SET inside a procedure holds for the rest of that call only.
//J JOB
// SET N=JOB
//P PROC
// SET N=INNER
//S EXEC PGM=IEFBR14
//D DD DSN=&N,DISP=(,CATLG)
// PEND
//A EXEC P,N=EXEC
//B EXEC PGM=IEFBR14
//D DD DSN=&N,DISP=(,CATLG)
//* catalog: INNER JOB
