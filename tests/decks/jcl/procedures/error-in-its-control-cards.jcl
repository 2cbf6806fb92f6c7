//* A wrong value on several of a procedure's control cards is one
//* error.
//J JOB
// EXEC KWICNEW,NAME=X,STOP='stop.txt',GENS=0
//* given: stop.txt
//* exit: 8
//* error: 4: ENTRIES must be a number
