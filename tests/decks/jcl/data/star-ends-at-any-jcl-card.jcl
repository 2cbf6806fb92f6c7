//* DD * ends at /*, at any // card, or with the deck.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD *
ONE
/*
// DD *
TWO
// DD *
THREE
//* sysout: 1.SYSUT2
//* |ONE
//* |TWO
//* |THREE
