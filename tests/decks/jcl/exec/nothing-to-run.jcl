//* EXEC names a program or a procedure.
//J JOB
//A EXEC
//B EXEC PARM=X
//C EXEC PGM=
//* error: 3: EXEC starts with PGM= or a procedure
//* error: 4: EXEC starts with PGM= or a procedure
//* error: 5: the name of a program or a procedure is missing
//* exit: 16
