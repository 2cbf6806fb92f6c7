//* PGM= is left out.
//J JOB
//A EXEC IEBGENER
//* error: 3: To run the program, write PGM=IEBGENER.
//* exit: 16
