//* LRECL has a limit.
//J JOB
//A EXEC PGM=IEFBR14
//D DD LRECL=32760
//E DD LRECL=32761
//* error: 5: LRECL must be a number from 0 to 32,760, not 32761
//* exit: 16
