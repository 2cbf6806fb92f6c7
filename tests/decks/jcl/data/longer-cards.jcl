//* In-stream data has 80 columns unless LRECL gives more.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD *,LRECL=81
--------------------------------------------------------------------------------X
//* sysout: 1.SYSUT2
//* |--------------------------------------------------------------------------------X
