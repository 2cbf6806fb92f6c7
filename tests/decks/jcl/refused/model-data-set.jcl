//* A data set as the model of a DCB is refused.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=ONE,DCB=(MODEL.DSCB,LRECL=80)
//* error: 4: a model data set in DCB is not supported
//* exit: 16
