//* Cards between the null statement and the next JOB are ignored, with
//* a warning.
//J JOB
//A EXEC PGM=IEFBR14
//
//B EXEC PGM=IEFBR14
//K JOB
//C EXEC PGM=IEFBR14
//* warning: 6: the null statement on line 5 ended the job
//* steps: 0 0
