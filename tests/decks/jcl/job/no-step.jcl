//* A job needs a step.
//J JOB
//* error: 2: the job has no step. Add an EXEC.
//* exit: 16
