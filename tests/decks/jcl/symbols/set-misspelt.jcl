//* A misspelt --set is an error, so that the default is not used.
//J JOB
// SET NAME=ONE
//A EXEC PGM=IEFBR14
//D DD DSN=&NAME,DISP=(NEW,CATLG)
//* set: NAEM=TWO
//* error: the deck has no &NAEM. Did you mean NAME?
//* exit: 16
//* catalog:
