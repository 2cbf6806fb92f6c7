//* A misspelt operation is one error, whatever follows it.
//J JOB
//A EXCE PGM=IEFBR14
//D DD DUMMY
//SYSIN DX *
DATA
//* error: 3: EXCE is not a JCL operation. Did you mean EXEC?
//* error: 5: DX is not a JCL operation. Use JOB, EXEC, DD
//* exit: 16
