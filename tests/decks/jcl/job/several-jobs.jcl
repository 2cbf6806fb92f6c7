//* Each job starts from the catalog that the one before it left, even
//* if that one failed.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=ONE,DISP=(,CATLG)
//SYSUT1 DD *
FIRST
//B EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
  SCRATCH DSNAME=NONE
//K JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DSN=ONE,DISP=SHR
//C EXEC PGM=IEFBR14,COND=(0,NE)
//* error: 13: NONE is not cataloged
//* exit: 8
//* steps: 0 8 0 0
//* sysout: 3.SYSUT2
//* |FIRST
