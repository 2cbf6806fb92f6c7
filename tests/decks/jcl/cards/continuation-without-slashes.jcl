//* A continuation has lost its slashes.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=ONE,
    DISP=(,CATLG),
//  UNIT=SYSDA
//* error: 4: add a card that starts with // and a blank
//* exit: 16
