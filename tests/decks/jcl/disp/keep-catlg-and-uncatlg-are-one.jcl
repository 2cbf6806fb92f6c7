//* With one volume, KEEP, CATLG and UNCATLG all keep. A DD that the
//* program does not use has its DISP too.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=ONE,DISP=(,KEEP)
//E DD DSN=TWO,DISP=(,CATLG)
//F DD DSN=THREE,DISP=(,UNCATLG)
//G DD DSN=FOUR
//* catalog: ONE THREE TWO
//* log: IEF285I FOUR DELETED
//* warning: 7: THREE stays cataloged
