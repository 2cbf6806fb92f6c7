//* After an abend, the third value saves what is still only passed.
//J JOB
//M EXEC PGM=IEFBR14
//A DD DSN=SAVED,DISP=(NEW,PASS,CATLG)
//B DD DSN=LOST,DISP=(NEW,PASS)
//L DD DSN=&&LIB,DISP=(NEW,PASS)
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT1 DD DSN=&&LIB(ABSENT),DISP=OLD
//SYSUT2 DD DUMMY
//* error: 10: has no member ABSENT
//* steps: 0 S013
//* exit: 16
//* catalog: SAVED
