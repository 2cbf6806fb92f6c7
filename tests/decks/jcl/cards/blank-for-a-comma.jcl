//* A blank stands where a comma belongs.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=ONE DISP=(,CATLG)
//* error: 4: Put a comma for it.
//* exit: 16
