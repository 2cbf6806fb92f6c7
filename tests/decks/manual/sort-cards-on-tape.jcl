//* As in 1972: SORTD orders a tape by reference, class and card number.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
SECOND TITLE                                                00020       012
TITLE, CONTINUED                                            00010       022
FIRST TITLE                                                 00010       012
SECOND AUTHOR                                               00010       021
FIRST AUTHOR                                                00010       011
//SYSUT2 DD DSN=&&CARDS,DISP=(,PASS)
//SYSIN DD DUMMY
//ORDER EXEC SORTD
//SORT.SORTIN DD DSNAME=&&CARDS,UNIT=281,LABEL=(,NL),
//   DCB=(BLKSIZE=1600,LRECL=80,RECFM=FB),DISP=(OLD,
//   DELETE)
//SORT.SORTOUT DD DSNAME=&&SORTED,UNIT=282,LABEL=(,NL),
//   DISP=(,PASS),DCB=(BLKSIZE=1600,LRECL=80,
//   RECFM=FB)
//SORT.SORTWK01 DD VOL=SER=WORK01,UNIT=2314,SPACE=(TRK,(40),,CONTIG)
//SORT.SORTWK02 DD VOL=SER=WORK02,UNIT=2314,SPACE=(TRK,(40),,CONTIG)
//SORT.SORTWK03 DD VOL=SER=WORK03,UNIT=2314,SPACE=(TRK,(40),,CONTIG)
//SORT.SYSIN DD *
 SORT FIELDS=(61,12,A,75,1,A,73,2,A),FORMAT=CH,SIZE=E100
 END
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD DSN=&&SORTED,DISP=OLD
//SYSUT2 DD SYSOUT=A
//SYSIN DD DUMMY
//* steps: 0 0 0
//* sysout: 3.SYSUT2
//* |FIRST AUTHOR                                                00010       011
//* |SECOND AUTHOR                                               00010       021
//* |FIRST TITLE                                                 00010       012
//* |TITLE, CONTINUED                                            00010       022
//* |SECOND TITLE                                                00020       012
