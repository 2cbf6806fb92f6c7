//* EXPORT takes a list of names.
//J JOB
// EXPORT SYMLIST=(1)
// EXPORT SYMLST=*
// EXEC PGM=IEFBR14
//* exit: 16
//* error: 3: EXPORT names symbols
//* error: 4: Did you mean SYMLIST?
