//* As in 1972: IEBGENER copies cards to a labelled tape, which is kept.
//J JOB
// EXEC PGM=IEBGENER
//SYSIN DD DUMMY
//SYSPRINT DD SYSOUT=A
//SYSUT2 DD UNIT=2400,VOL=SER=004711,LABEL=(,SL),DSNAME=REEL,
//   DCB=(BLKSIZE=4000,
//   LRECL=80,RECFM=FB),DISP=(,KEEP)
//SYSUT1 DD *
SECOND TITLE                                                00020       012
TITLE, CONTINUED                                            00010       022
/*
//* steps: 0
//* data: REEL
//* |SECOND TITLE                                                00020       012
//* |TITLE, CONTINUED                                            00010       022
