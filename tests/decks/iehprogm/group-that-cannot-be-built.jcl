//* A group has 1 to 255 entries, and a name of 35 characters at most.
//J JOB
// EXEC PGM=IEHPROGM
//SYSPRINT DD SYSOUT=A
//SYSIN DD *
 BLDG INDEX=G
 BLDG INDEX=G,ENTRIES=256
 BLDG INDEX=G,ENTRIES=2,EMPTY=NO
 BLDG INDEX=AAAAAAAA.BBBBBBBB.CCCCCCCC.DDDDDDD.E,ENTRIES=2
//* exit: 8
//* steps: 8
//* error: 6: BLDG needs ENTRIES=
//* error: 7: from 1 to 255
//* error: 8: EMPTY takes no value
//* error: 9: 35 characters at most
//* catalog:
