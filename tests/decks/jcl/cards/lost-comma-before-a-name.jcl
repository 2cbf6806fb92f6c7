//* The comma before the programmer's name is lost.
//J JOB (1234)
//  'A. NAME',
//  CLASS=A
//A EXEC PGM=IEFBR14
//* error: 2: a comma is missing here
//* exit: 16
