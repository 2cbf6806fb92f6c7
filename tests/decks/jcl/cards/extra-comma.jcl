//* Two commas have no operand between them.
//J JOB
//A EXEC PGM=IEFBR14,,REGION=4M
//* error: 3: Remove the extra comma.
//* exit: 16
