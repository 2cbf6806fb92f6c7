//* (0) is not found once the job's own (+1) has rolled it off.
//J JOB
//BUILD EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
  BLDG INDEX=G,ENTRIES=1,DELETE
//A EXEC PGM=IEFBR14
//D DD DSN=G(+1),DISP=(,CATLG)
//K JOB
//A EXEC PGM=IEFBR14
//D DD DSN=G(+1),DISP=(,CATLG)
//B EXEC PGM=IEFBR14
//D DD DSN=G(0),DISP=SHR
//* error: 13: G(0) was not found. It has rolled off
//* exit: 16
