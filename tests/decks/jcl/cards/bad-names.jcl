//* A name has 1-8 letters and digits, and starts with a letter.
//J JOB
//STEPNUMBER1 EXEC PGM=IEFBR14
//1ST DD DUMMY
//A. DD DUMMY
//* error: 3: STEPNUMBER1 is not a name. Use 1-8
//* error: 4: 1ST is not a name
//* error: 5: A. is not a name
//* exit: 16
