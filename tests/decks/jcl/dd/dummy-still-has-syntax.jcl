//* With DUMMY, DSN and DISP are checked for syntax.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DUMMY,DSN=1ST
//E DD DUMMY,DISP=(OLD,KEPT)
//* error: 4: 1ST is not a data set name
//* error: 5: cannot be KEPT. Did you mean KEEP?
//* exit: 16
