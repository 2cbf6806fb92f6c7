//* Operands that go past column 71 are not cut in silence.
//J JOB
//A EXEC PGM=IEFBR14
//D DD                                             DISP=(,CATLG),DSN=ONE.TWO
//* error: 4: go past column 71. End the card after a comma
//* exit: 16
