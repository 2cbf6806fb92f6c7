//* As in 1972: IEBPTPCH prints three fields of the author file, under a title.
//J JOB
// EXEC PGM=KWICA,PARM='AUT'
//SYSPRINT DD SYSOUT=A
//AUTFILE DD DSNAME=AUTHORS,DISP=(,PASS)
//NEWIN DD *
LUHN, H. P.                                                 00010       011
KEYWORD IN CONTEXT                                          00010       012
//LIST EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD DSNAME=AUTHORS,UNIT=281,LABEL=(,NL),DISP=(OLD,PASS),
//   DCB=(BLKSIZE=1800,LRECL=600,RECFM=FB)
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT STOPAFT=200,MAXLINE=40,MAXFLDS=3
 TITLE ITEM=('THE AUTHOR TAPE',11)
 RECORD FIELD=(30,1,,1),FIELD=(12,61,,33),
   FIELD=(7,81,,47)
/*
//* steps: 0 0
//* sysout: 2.SYSUT2
//* |                                                                                                              PAGE 0001
//* |          THE AUTHOR TAPE
//* |LUHN, H. P.                     00010         KEYWORD
