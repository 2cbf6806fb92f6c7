//* SYMBOLS goes with in-stream data, whose cards must still fit.
//J JOB
// SET N=LONGER
//A EXEC PGM=IEFBR14
//D DD DSN=ONE,SYMBOLS=JCLONLY
//E DD *,SYMBOLS=YES
//F DD *,SYMBOLS=EXECSYS,LRECL=5
&N
//* error: 5: SYMBOLS goes with * or DATA only
//* error: 6: SYMBOLS cannot be YES. Use JCLONLY
//* error: 8: text goes past column 5
//* exit: 16
