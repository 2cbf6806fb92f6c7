//* An unknown keyword of JOB is refused by name.
//J JOB 1,ME,MSGCLAS=A
//A EXEC PGM=IEFBR14
//* error: 2: JOB does not know the operand MSGCLAS. Did you mean MSGCLASS?
//* exit: 16
