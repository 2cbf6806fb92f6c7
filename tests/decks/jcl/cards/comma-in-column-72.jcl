//* A comma in column 72 is past the operands.
//J JOB
//A EXEC PGM=IEFBR14
//D DD                                                          DSN=ONE,
//  DISP=(,CATLG)
//* error: 4: go past column 71
//* exit: 16
