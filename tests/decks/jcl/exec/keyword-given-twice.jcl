//* A keyword is given once, under either of its names.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=ONE,DSNAME=TWO
//E DD LRECL=80,DCB=LRECL=90
//* error: 4: DSN is given twice. Remove one.
//* error: 5: LRECL is given twice, in DCB and on its own
//* exit: 16
