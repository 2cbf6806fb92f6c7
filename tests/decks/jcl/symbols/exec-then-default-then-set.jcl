//* A value on EXEC wins over the default, and that over SET. Neither
//* outlasts the call.
//J JOB
// SET A=SET,B=SET,C=SET
//P PROC A=PROC,B=PROC
//S EXEC PGM=IEFBR14
//D DD DSN=&A..&B..&C,DISP=(,CATLG)
// PEND
//A EXEC P,A=EXEC
//B EXEC PGM=IEFBR14
//D DD DSN=&A..&B,DISP=(,CATLG)
//* catalog: EXEC.PROC.SET SET.SET
