//* An empty input gives an empty output, and code 0.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
//SYSUT2 DD DSN=OUT,DISP=(,CATLG)
//SYSIN DD DUMMY
//* steps: 0
//* data: OUT
