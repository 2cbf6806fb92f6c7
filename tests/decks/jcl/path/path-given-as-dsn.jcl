//* A DSN that is no name, and looks like a file's, suggests PATH.
//J JOB
// EXEC PGM=IEFBR14
//D1 DD DSN='my data/deck'
//D2 DD DSN=my_deck.txt
//D3 DD DSN=1A
//* exit: 16
//* error: write PATH='my data/deck'
//* error: write PATH='my_deck.txt'
//* error: Write words of 1-8
