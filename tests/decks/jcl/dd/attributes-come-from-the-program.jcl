//* An output with no DCB takes its LRECL from the program, and the
//* catalog keeps it.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT1 DD *,RECFM=FB,LRECL=3
ONE
//SYSUT2 DD DSN=SHORT,DISP=(,CATLG)
//B EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DSN=SHORT,DISP=SHR,LRECL=80
//* error: 14: says LRECL=80, but its records have 3 bytes
//* exit: 12
//* steps: 0 12
