//* RESTART and TYPRUN would change what runs.
//J JOB RESTART=A
//A EXEC PGM=IEFBR14
//K JOB TYPRUN=SCAN
//A EXEC PGM=IEFBR14
//* error: 2: RESTART is not supported
//* error: 4: TYPRUN is not supported
//* exit: 16
