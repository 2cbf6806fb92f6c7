//* A quoted value may hold commas and whole operands.
//J JOB
// SET OFF='DUMMY,',KEPT='DISP=(,CATLG)'
//A EXEC PGM=IEFBR14
//D DD &OFF.DSN=ONE,&KEPT
//E DD DSN=TWO,&KEPT
//* catalog: TWO
