//* A failed step keeps no output, and the step that wants it is told
//* why.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=ONE,DISP=(,CATLG)
//B EXEC PGM=IEFBR14
//D DD DSN=ONE,DISP=OLD
//* error: 4: needs the DD SYSUT1
//* error: 9: Step A was to create it, but ended with code 12
//* exit: 16
