//* (0) of an empty group reads as empty, and does not end a
//* concatenation.
//J JOB
//BUILD EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
  BLDG INDEX=G,ENTRIES=5
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DSN=G(0),DISP=SHR
// DD *
ONE
//* sysout: 2.SYSUT2
//* |ONE
