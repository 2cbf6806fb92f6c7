//* PEND has no place outside a procedure.
//J JOB
//A EXEC PGM=IEFBR14
// PEND
//* error: 4: PEND has no place here, outside a procedure
//* exit: 16
