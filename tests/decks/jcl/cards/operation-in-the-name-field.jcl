//* The blank after the slashes is lost.
//J JOB
//EXEC PGM=IEFBR14
//D DD DUMMY
//* error: 3: EXEC stands where a name belongs
//* exit: 16
