//* DISP deletes what has not expired only with RETPD=0.
//J JOB
// EXEC PGM=IEFBR14
//D1 DD DSN=A,DISP=(,CATLG),RETPD=9
//D2 DD DSN=B,DISP=(,CATLG),RETPD=9
// EXEC PGM=IEFBR14
//D1 DD DSN=A,DISP=(OLD,DELETE),RETPD=9
//D2 DD DSN=B,DISP=(OLD,DELETE),RETPD=0
//* warning: A is not deleted: it does not expire until 1972-04-09
//* catalog: A
