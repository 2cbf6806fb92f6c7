//* MAXFLDS is checked as a number.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 GENERATE MAXFLDS=MANY
//* exit: 12
//* steps: 12
//* error: 9: MAXFLDS must be a number
