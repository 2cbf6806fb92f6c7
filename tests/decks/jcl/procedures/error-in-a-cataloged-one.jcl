//* An error in a procedure gives its call and its own line, once.
//J JOB
//A EXEC MINE
//B EXEC MINE
//* exit: 16
//* proclib: procs
//* given: procs/MINE.proc
//* |//S EXEC PGM=NONE
//* error: 3: in procedure MINE, procs/MINE.proc:1: there is no program NONE
