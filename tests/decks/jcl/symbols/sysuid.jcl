//* &SYSUID is the job's USER, if it has one.
//J JOB USER=ANA
//A EXEC PGM=IEFBR14
//D DD DSN=&SYSUID..DATA,DISP=(,CATLG)
//* catalog: ANA.DATA
