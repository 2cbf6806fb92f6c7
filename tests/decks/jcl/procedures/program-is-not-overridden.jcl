//* PGM cannot be overridden.
//J JOB
//A EXEC SORT,PGM.SORT=IEFBR14
//* error: 3: PGM cannot be overridden
//* exit: 16
