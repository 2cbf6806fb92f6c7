//* A DD DATA with no /* takes the rest of the deck, with a warning.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DATA
//B EXEC PGM=IEFBR14
//* warning: 7: all the rest of the deck is its data
//* steps: 0
