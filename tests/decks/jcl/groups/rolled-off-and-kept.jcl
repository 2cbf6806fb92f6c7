//* Without DELETE a generation that rolls off stays, as an ordinary
//* data set.
//J JOB
//BUILD EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
  BLDG INDEX=G,ENTRIES=1
//A EXEC PGM=IEFBR14
//D DD DSN=G(+1),DISP=(,CATLG)
//E DD DSN=G(+2),DISP=(,CATLG)
//K JOB
//A EXEC PGM=IEFBR14
//D DD DSN=G(-1),DISP=SHR
//* error: 13: G(-1) does not exist: the group holds 1 only
//* exit: 16
//* catalog: G.G0001V00 G.G0002V00
