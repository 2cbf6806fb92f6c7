//* With no abend, EVEN runs and ONLY does not.
//J JOB
//A EXEC PGM=IEFBR14,COND=EVEN
//B EXEC PGM=IEFBR14,COND=ONLY
//* steps: 0 skipped
