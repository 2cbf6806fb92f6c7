//* Blank lines and /* cards between statements mean nothing.
//J JOB

/*
//A EXEC PGM=IEFBR14
//D DD DSN=ONE,

//  DISP=(,CATLG)
/*
/*
//* catalog: ONE
