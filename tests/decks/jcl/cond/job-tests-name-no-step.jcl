//* A test on JOB has no step name, nor EVEN.
//J JOB COND=(0,NE,A)
//A EXEC PGM=IEFBR14
//K JOB COND=EVEN
//A EXEC PGM=IEFBR14
//* error: 2: is not of the form (code,operator)
//* error: 4: a test has the form (code,operator)
//* exit: 16
