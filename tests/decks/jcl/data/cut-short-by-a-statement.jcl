//* A // card in the data of DD * is told to use DD DATA.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD *
ONE
// TWO IS DATA
THREE
//* error: 9: ended the data of line 7. If that card is data too, use DD DATA
//* exit: 16
