//* Operands cannot resume where a name belongs.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=ONE,
//DISP=(,CATLG)
//* error: 5: columns 4-16. Move these to the right.
//* exit: 16
