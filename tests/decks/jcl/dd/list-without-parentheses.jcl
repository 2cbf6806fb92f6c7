//* A list that lacks its parentheses gets them in the mend.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=ONE,DISP=NEW,CATLG
//* error: 4: write DISP=(NEW,CATLG)
//* exit: 16
