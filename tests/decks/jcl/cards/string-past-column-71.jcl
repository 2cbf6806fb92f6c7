//* A quoted string that is too long is told how to go on.
//J JOB
//A EXEC PGM=IEFBR14
//D DD                                                     PATH='a-long-name.txt'
//* error: 4: Break the text after column 71, and go on from column 16
//* exit: 16
