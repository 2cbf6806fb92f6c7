//* A new data set that is passed is deleted if no step receives it, or
//* one does with a bare OLD.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=ONE,DISP=(,PASS)
//E DD DSN=TWO,DISP=(,PASS)
//F DD DSN=THREE,DISP=(,PASS)
//B EXEC PGM=IEFBR14
//E DD DSN=TWO,DISP=OLD
//F DD DSN=THREE,DISP=(OLD,CATLG)
//* catalog: THREE
//* log: IEF285I ONE DELETED
