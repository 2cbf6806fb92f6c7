//* * is the first operand.
//J JOB
//A EXEC PGM=IEFBR14
//D DD LRECL=80,*
//* error: 4: * must be the first operand
//* exit: 16
