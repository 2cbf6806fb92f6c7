//* A --set that the deck never uses gives a warning.
//J JOB
// SET NAME=ONE
//A EXEC PGM=IEFBR14
//D DD DSN=&NAME
//* set: OTHER=TWO
//* warning: --set gives OTHER a value, but the deck has no &OTHER.
