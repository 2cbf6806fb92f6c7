//* A whole group as one input is refused.
//J JOB
//BUILD EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
  BLDG INDEX=G,ENTRIES=5
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DSN=G,DISP=SHR
//* error: 11: G is a group. Name one generation, such as G(0)
//* exit: 16
