//* The next job does not see what this one passed.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=&&T,DISP=(,PASS)
//K JOB
//A EXEC PGM=IEFBR14
//D DD DSN=&&T,DISP=OLD
//* error: 7: &&T was not found. Create it first with DISP=(NEW,PASS)
//* exit: 16
//* steps: 0 jcl-error
