//* A test of a skipped step is false, and its dispositions are not
//* made.
//J JOB
//A EXEC PGM=IEFBR14
//B EXEC PGM=IEFBR14,COND=(0,EQ)
//D DD DSN=ONE,DISP=(,CATLG)
//C EXEC PGM=IEFBR14,COND=(0,LE,B)
//* steps: 0 skipped 0
//* catalog:
