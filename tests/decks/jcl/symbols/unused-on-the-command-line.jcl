//* A --set that the deck never uses gives a warning.
//J JOB
// SET NAME=ONE
//A EXEC PGM=IEFBR14
//D DD DSN=&NAME
//* set: NAEM=TWO
//* warning: --set gives NAEM a value, but the deck has no &NAEM. Did you mean NAME?
