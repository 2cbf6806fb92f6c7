//* A job needs a name.
// JOB
//A EXEC PGM=IEFBR14
//* error: 2: JOB needs a name
//* exit: 16
