//* An unknown keyword is refused with the nearest known one.
//J JOB
//A EXEC PGM=IEFBR14,PRAM=X
//D DD SYOUT=A
//E DD DCB=(LREC=80)
//* error: 3: EXEC does not know the operand PRAM. Did you mean PARM?
//* error: 4: DD does not know the operand SYOUT. Did you mean SYSOUT?
//* error: 5: DCB does not know the operand LREC. Did you mean LRECL?
//* exit: 16
