//* An ignored DD makes and deletes nothing, and says so.
//J JOB
// EXEC PGM=IEFBR14
//D1 DD DSN=LIB,DISP=(,CATLG)
// EXEC PGM=IEFBR14
//STEPLIB DD DSN=LIB,DISP=(OLD,DELETE)
//SORTWK01 DD DSN=WORK,DISP=(,CATLG)
//* warning: STEPLIB is ignored
//* warning: SORTWK01 is ignored
//* catalog: LIB
