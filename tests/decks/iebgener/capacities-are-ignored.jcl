//* MAXFLDS and its kin limit nothing. One that is too small has a warning.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
AB
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 GENERATE MAXFLDS=1,MAXLITS=0,MAXGPS=0,MAXNAME=0
 RECORD FIELD=(1),FIELD=(1,'!',,2)
//* steps: 0
//* sysout: 1.SYSUT2
//* |A!
//* warning: 9: MAXFLDS limits nothing here, but OS/360 stopped unless it was 2
//* warning: 9: MAXLITS limits nothing here, but OS/360 stopped unless it was 1
