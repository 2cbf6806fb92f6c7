//* A job cannot submit another.
//J JOB
//A EXEC PGM=IEFBR14
//D DD SYSOUT=(A,INTRDR)
//* error: 4: the writer INTRDR is not supported
//* exit: 16
