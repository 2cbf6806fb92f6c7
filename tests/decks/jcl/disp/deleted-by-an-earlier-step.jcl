//* A data set that is gone is traced to the step that deleted it.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=&&T
//B EXEC PGM=IEFBR14
//D DD DSN=&&T,DISP=OLD
//* error: 6: Step A deleted it. Give it the disposition PASS
//* exit: 16
