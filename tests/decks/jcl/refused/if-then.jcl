//* IF/THEN is refused once for the whole construct.
//J JOB
//A EXEC PGM=IEFBR14
// IF (A.RC = 0) THEN
//B EXEC PGM=IEFBR14
// ELSE
//C EXEC PGM=IEFBR14
// ENDIF
//* error: 4: IF/THEN is not supported. Use COND
//* exit: 16
