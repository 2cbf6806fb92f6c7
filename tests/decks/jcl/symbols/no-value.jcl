//* A symbol with no value is one error, however often it is used.
//J JOB
// SET NAME=ONE
//A EXEC PGM=IEFBR14
//D DD DSN=&NAEM..X
//E DD DSN=&NAEM..Y
//F DD PATH='&FILE'
//G DD DCB=&DCB
//* error: 5: the symbol &NAEM has no value. Did you mean NAME?
//* error: 7: Give it one with SET or --set FILE=VALUE
//* error: 8: the symbol &DCB has no value
//* exit: 16
