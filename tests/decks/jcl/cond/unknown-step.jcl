//* A test names an earlier step.
//J JOB
//FIRST EXEC PGM=IEFBR14,COND=(0,NE,LAST)
//LAST EXEC PGM=IEFBR14,COND=(0,NE,FRIST)
//* error: 3: there is no earlier step LAST. Name a step that comes before
//* error: 4: Did you mean FIRST?
//* exit: 16
