//* DELETE on a member would take its whole library, so it is refused.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=LIB(ONE),DISP=(OLD,DELETE)
//* error: 4: DELETE would delete the whole library LIB
//* exit: 16
