//* A comma promises a card that is not there.
//J JOB
//A EXEC PGM=IEFBR14,
//D DD DUMMY
//* error: 3: no card continues them. Remove it, or add a card
//* exit: 16
