//* A wrong value has one message for each call, however many cards use
//* it.
//J JOB
// EXEC KWICBACK,NAME=1X
// EXEC KWICBACK,NAME=2X
//* exit: 16
//* error: 4: 1X.BIB is not a data set name
//* error: 5: 2X.BIB is not a data set name
