//* A title must end within the line.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT
 TITLE ITEM=('AB',120)
//* exit: 12
//* steps: 12
//* error: 10: ends in byte 121, but a line has only 120
