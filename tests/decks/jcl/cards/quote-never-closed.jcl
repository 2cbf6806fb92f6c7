//* A quote is never closed.
//J JOB
//A EXEC PGM=KWICA,PARM='KWIC
//D DD DUMMY
//* error: 3: a quote is never closed. Add a '
//* exit: 16
