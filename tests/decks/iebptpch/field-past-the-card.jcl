//* A punched field must end within the card, after its conversion.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PUNCH
 RECORD FIELD=(41,1,XE)
//* exit: 12
//* steps: 12
//* error: 10: ends in byte 82, but a card has only 80
