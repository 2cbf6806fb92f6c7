//* Each fault of a test has its own message.
//J JOB
//A EXEC PGM=IEFBR14,COND=4
//B EXEC PGM=IEFBR14,COND=(LT,4)
//C EXEC PGM=IEFBR14,COND=(4096,LT)
//D EXEC PGM=IEFBR14,COND=(4,LT,A,B)
//E EXEC PGM=IEFBR14,COND=(EVEN,ONLY)
//F EXEC PGM=IEFBR14,COND=(4,LT,EVEN)
//* error: 3: a test has the form (code,operator,step), such as (4,LT)
//* error: 4: COND's code must be a number from 0 to 4,095, not LT
//* error: 5: not 4096
//* error: 6: is not of the form (code,operator,step)
//* error: 7: give EVEN or ONLY once
//* error: 8: Write COND=((4,LT),EVEN).
//* exit: 16
