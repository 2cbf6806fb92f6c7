//* A generation older than all in a full group is refused, not lost.
//J JOB
//G EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
  BLDG INDEX=G,ENTRIES=1,DELETE
//A EXEC PGM=IEFBR14
//D DD DSN=G.G0002V00,DISP=(NEW,CATLG)
//B EXEC PGM=IEFBR14
//D DD DSN=G.G0001V00,DISP=(NEW,CATLG)
//* error: 9: would roll off at once
//* exit: 16
//* catalog: G.G0002V00
