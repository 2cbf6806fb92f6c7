//* A blank inside the operands would hide the rest of them.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=ONE, DISP=(,CATLG)
//E DD DSN=TWO,DISP=(NEW, CATLG)
//F DD DSN= THREE
//G DD DSN =FOUR
//* error: 4: Remove the blank.
//* error: 5: Remove the blank.
//* error: 6: Remove the blank.
//* error: 7: Remove the blank.
//* exit: 16
