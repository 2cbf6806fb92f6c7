//* OLD on an unknown name ends the job at that step, EVEN or not.
//* Earlier steps stand.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=MASTER,DISP=(,CATLG)
//B EXEC PGM=IEFBR14
//D DD DSN=MASTRE,DISP=OLD
//C EXEC PGM=IEFBR14,COND=EVEN
//* error: 7: MASTRE was not found. Did you mean MASTER?
//* exit: 16
//* steps: 0 jcl-error not-run
//* catalog: MASTER
//* log: IEF212I J B
//* log: IEF453I J
