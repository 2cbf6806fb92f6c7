//* An IDENT must end within the input's record.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 RECORD IDENT=(2,'AB',80)
//* exit: 12
//* steps: 12
//* error: 9: ends in byte 81
