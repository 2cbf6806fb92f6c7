//* NEW on a known name ends the job.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=ONE,DISP=(,CATLG)
//B EXEC PGM=IEFBR14
//D DD DSN=ONE
//* error: 6: ONE exists already, and DISP is NEW unless it is given
//* exit: 16
//* steps: 0 jcl-error
