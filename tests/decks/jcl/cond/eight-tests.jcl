//* Any one of eight tests skips the step.
//J JOB
//A EXEC PGM=IEFBR14
//B EXEC PGM=IEFBR14,COND=((1,EQ),(2,EQ),(3,EQ),(4,EQ),
//  (5,EQ),(6,EQ),(7,EQ),(0,EQ))
//* steps: 0 skipped
