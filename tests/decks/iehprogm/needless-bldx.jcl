//* A BLDX stops no job, nor stands in the way of a name.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=D,DISP=(,CATLG)
//SYSUT1 DD *
X
// EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
 BLDX INDEX=A.B
 BLDX INDEX=A
 BLDX INDEX=D
 BLDG INDEX=A.B,ENTRIES=2
 BLDX INDEX=A.B
 RENAME DSNAME=D,NEWNAME=A
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=A.B(+1),DISP=(,CATLG)
//SYSUT1 DD *
X
//* warning: A exists already
//* warning: D exists already
//* warning: takes the place of the index A.B
//* warning: A.B exists already
//* catalog: A A.B.G0001V00
