//* A JES2 card that kept a job from running has a warning.
//J JOB
// EXEC PGM=IEFBR14
/*DEL
//* steps: 0
//* warning: 4: /*DEL is ignored
