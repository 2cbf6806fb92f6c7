//* As in 1972: IEBGENER cuts the records of a data set, and blocks them anew.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
SECOND TITLE                                                00020       012
TITLE, CONTINUED                                            00010       022
//SYSUT2 DD DSN=WIDE,DISP=(,KEEP)
//SYSIN DD DUMMY
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD UNIT=2314,DISP=OLD,DSNAME=WIDE,
//   DCB=(BLKSIZE=400,LRECL=80,RECFM=FB)
//SYSUT2 DD UNIT=2314,SPACE=(TRK,(2,2)),DISP=(,KEEP),DSNAME=NARROW,
//   DCB=(BLKSIZE=640,LRECL=64,RECFM=FB)
//SYSIN DD *
   GENERATE  MAXFLDS=1
   RECORD    FIELD=(64,1,,1)
/*
//* steps: 0 0
//* catalog: NARROW WIDE
//* data: NARROW
//* |SECOND TITLE                                                0002
//* |TITLE, CONTINUED                                            0001
