//* ZP does not pack a literal that is no number.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 RECORD FIELD=(2,'X.',ZP)
//* exit: 12
//* steps: 12
//* error: 9: not a number that ZP converts
