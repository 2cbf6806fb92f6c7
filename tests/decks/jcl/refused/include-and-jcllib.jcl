//* INCLUDE and JCLLIB are refused, each with what to do instead.
//J JOB
//LIBS JCLLIB ORDER=(MY.PROCS,
//  YOUR.PROCS)
// INCLUDE MEMBER=SYMBOLS
//A EXEC PGM=IEFBR14
//* error: 3: JCLLIB is not supported. Put the procedures in a folder
//* error: 5: INCLUDE is not supported. Copy its statements in
//* exit: 16
