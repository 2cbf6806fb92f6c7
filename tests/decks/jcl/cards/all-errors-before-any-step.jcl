//* The whole deck is checked first: every error is reported, and
//* nothing runs.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=ONE,DISP=(,CATLG)
//B EXEC PGM=NONE
//K JOB
//C EXEC PGM=IEFBR14,COND=(4,XX)
//* error: 6: there is no program NONE
//* error: 8: COND's operator cannot be XX
//* exit: 16
//* steps:
//* catalog:
//* log: IEF452I J
