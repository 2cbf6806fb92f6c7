//* A lost comma is reported where it belongs, once.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=ONE
//  DISP=(,CATLG),
//  UNIT=SYSDA
//* error: 4: a comma is missing here, if line 5 continues this one. Add it.
//* exit: 16
