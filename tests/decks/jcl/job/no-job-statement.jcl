//* A deck with no JOB statement is still checked.
//A EXEC PGM=IEFBR14
//D DD DISP=ODD
//* error: 2: a deck starts with a JOB statement. Add one
//* error: 3: DISP's status cannot be ODD
//* exit: 16
