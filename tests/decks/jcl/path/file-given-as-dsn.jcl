//* A DSN that is not found and looks like a file suggests PATH.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DSN=deck.txt,DISP=SHR
//K JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DSN=cards,DISP=SHR
//L JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DSN=books.bib
//* given: cards
//* exit: 16
//* error: write PATH='deck.txt'
//* error: write PATH='cards'
//* warning: write PATH='books.bib'
