//* The blank between the operation and the operands is lost.
//J JOB
//A EXECPGM=IEFBR14
//D DD DUMMY
//* error: 3: Put a blank after EXEC.
//* exit: 16
