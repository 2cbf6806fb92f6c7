//* DDNAME is refused.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DDNAME=SYSIN
//* error: 4: DDNAME is not supported
//* exit: 16
