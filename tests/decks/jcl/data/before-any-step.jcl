//* Data needs a step.
//J JOB
A CARD
//A EXEC PGM=IEFBR14
//* error: 3: this data comes before any step
//* exit: 16
