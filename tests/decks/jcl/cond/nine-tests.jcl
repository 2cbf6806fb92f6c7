//* Nine tests are too many.
//J JOB
//B EXEC PGM=IEFBR14,COND=((1,EQ),(2,EQ),(3,EQ),(4,EQ),
//  (5,EQ),(6,EQ),(7,EQ),(8,EQ),(9,EQ))
//* error: 4: COND has 8 tests at most
//* exit: 16
