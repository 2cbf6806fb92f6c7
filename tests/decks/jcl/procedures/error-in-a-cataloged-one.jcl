//* An error in a procedure gives its own line, once for all its calls.
//J JOB
//A EXEC MINE
//B EXEC MINE
//* exit: 16
//* proclib: procs
//* given: procs/MINE.proc
//* |//S EXEC PGM=NONE
//* error: 1: there is no program NONE
