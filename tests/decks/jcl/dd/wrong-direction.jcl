//* SYSOUT cannot be read, nor in-stream data written.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT1 DD SYSOUT=A
//SYSUT2 DD *
//* error: 6: SYSOUT cannot be read
//* error: 7: in-stream data cannot be written to
//* exit: 12
