//* Stray data is an error where the program has no SYSIN.
//J JOB
//A EXEC PGM=KWICA
A CARD
//B EXEC PGM=IEFBR14
A REMARK
//* error: 4: KWICA has no SYSIN
//* error: 6: IEFBR14 has no SYSIN
//* exit: 16
