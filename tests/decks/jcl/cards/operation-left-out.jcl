//* The operands show which operation is missing.
//J JOB
//A PGM=IEFBR14
//D DSN=ONE
//NOTE
//* error: 3: the operation is missing. Put EXEC before the operands.
//* error: 4: the operation is missing. Put DD before the operands.
//* error: 5: the operation is missing. Use JOB
//* exit: 16
