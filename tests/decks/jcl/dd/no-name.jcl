//* The first DD of a step has a name.
//J JOB
//A EXEC PGM=IEFBR14
// DD DUMMY
// DD DUMMY
//* error: 4: this DD has no name, and no DD before it to continue
//* exit: 16
