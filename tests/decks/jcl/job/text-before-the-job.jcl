//* A title above the JOB statement is one error.
MY FIRST JOB
//J JOB
//A EXEC PGM=IEFBR14
//* error: 2: this comes before the JOB statement
//* exit: 16
