//* In a later job, last job's (+1) is (0).
//J JOB
//BUILD EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
  BLDG INDEX=G,ENTRIES=5
//A EXEC PGM=IEFBR14
//D DD DSN=G(+1),DISP=SHR
//* error: 8: G(+1) was not found. Create it first, with DISP=(NEW,CATLG)
//* exit: 16
