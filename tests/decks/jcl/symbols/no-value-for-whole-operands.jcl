//* A symbol that stands for whole operands needs a value too.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=ONE,&KEPT
//* error: 4: the symbol &KEPT has no value
//* exit: 16
