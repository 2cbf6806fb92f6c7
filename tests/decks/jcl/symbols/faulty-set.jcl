//* A faulty SET is one error, and its symbols are not missed.
//J JOB
// SET A=ONE, B=TWO
// SET NINECHARS=X
//A EXEC PGM=IEFBR14
//D DD DSN=&A..&B
//* error: 3: Remove the blank.
//* error: 4: write NAME=value here
//* exit: 16
