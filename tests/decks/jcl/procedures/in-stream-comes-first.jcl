//* An in-stream procedure hides a cataloged one, and may hold data for
//* each call.
//J JOB
//SORT PROC
//S EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD *
ONE
// PEND THE END
//A EXEC SORT
//B EXEC SORT
//* sysout: 2.SYSUT2
//* |ONE
