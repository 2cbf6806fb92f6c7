//* IDENT's text is in quotes.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 RECORD IDENT=(1,A,1)
//* exit: 12
//* steps: 12
//* error: 9: in quotes
