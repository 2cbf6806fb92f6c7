//* A lost EXEC is one error, however many DDs it leaves.
//J JOB
//D DD DUMMY
//E DD DUMMY
//* error: 3: this DD comes before any step
//* exit: 16
