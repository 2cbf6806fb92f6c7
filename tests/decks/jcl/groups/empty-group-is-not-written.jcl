//* (0) of an empty group cannot be written.
//J JOB
//BUILD EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
  BLDG INDEX=G,ENTRIES=5
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT1 DD DUMMY
//SYSUT2 DD DSN=G(0),DISP=OLD
//* error: 11: the group G is empty. Write G(+1)
//* exit: 16
