//* A DD says in one way where its records are.
//J JOB
//A EXEC PGM=IEFBR14
//D DD SYSOUT=A,DSN=ONE
//E DD DSN=ONE,FILEDATA=TEXT
//F DD DSN=ONE,DLM=$$
//G DD
//* error: 4: DSN contradicts SYSOUT. Remove one of them.
//* error: 5: FILEDATA goes with PATH only
//* error: 6: DLM goes with * or DATA only
//* error: 7: this DD has no operands
//* exit: 16
