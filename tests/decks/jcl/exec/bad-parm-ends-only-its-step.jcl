//* A bad PARM ends its step with code 12, and the job goes on.
//J JOB
//A EXEC PGM=KWICD,PARM='NEW,PSIZ=60'
//SYSPRINT DD DUMMY
//NEWFILE DD DUMMY
//B EXEC PGM=IEFBR14
//* error: 3: does not know the parameter PSIZ. Did you mean PSIZE?
//* exit: 12
//* steps: 12 0
