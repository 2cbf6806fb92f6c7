//* DDs override and add in any order. A plain ddname goes to the step
//* last named, or the first.
//J JOB
//P PROC
//S1 EXEC PGM=IEFBR14
//D DD DSN=ONE,DISP=(,CATLG)
//S2 EXEC PGM=IEFBR14
//D DD DSN=TWO,DISP=(,CATLG)
//E DD DSN=THREE,DISP=(,CATLG)
// PEND
//A EXEC P
//D DD DSN=FIRST
//S2.NEW DD DSN=ADDED,DISP=(,CATLG)
//E DD DUMMY
//S1.NEW DD DSN=LATE,DISP=(,CATLG)
//* catalog: ADDED FIRST LATE TWO
