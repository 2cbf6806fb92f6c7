//* RENAME keeps the records, and each statement sees the one before it.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD DSN=A,DISP=(,CATLG)
//SYSIN DD DUMMY
// EXEC PGM=IEHPROGM
//SYSPRINT DD SYSOUT=A
//SYSIN DD *
 rename dsname=a,newname=b,vol=2311=work01
 RENAME DSNAME=B,NEWNAME=C.D
//* steps: 0 0
//* catalog: C.D
//* data: C.D
//* |A
