//* Operands resume by column 16.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=ONE,
//              DISP=(,CATLG),
//              UNIT=SYSDA
//* error: 5: columns 4-16. Move these to the left.
//* exit: 16
