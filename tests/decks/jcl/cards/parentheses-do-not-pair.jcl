//* Each parenthesis needs its pair.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DISP=(NEW,PASS
//E DD DISP=NEW)
//* error: 4: this ( is never closed
//* error: 5: this ) closes nothing
//* exit: 16
