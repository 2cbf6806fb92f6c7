//* The rest of data that was cut short is never left out with a warning.
//J JOB
//A EXEC PGM=KWICA
//NEWIN DD *
/* THIS WAS MEANT AS A CARD
A CARD
//* error: 6: KWICA has no SYSIN. The /* on line 5 ended the data of line 4
//* exit: 16
