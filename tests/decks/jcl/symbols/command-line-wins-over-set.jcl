//* --set wins over SET.
//J JOB
// SET N=DECK
//A EXEC PGM=IEFBR14
//D DD DSN=&N,DISP=(,CATLG)
//* set: n=GIVEN
//* catalog: GIVEN
