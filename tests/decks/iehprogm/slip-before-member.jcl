//* No slip in front of MEMBER= costs the whole library.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A1
A2
B1
//SYSUT2 DD DSN=LIB,DISP=(,CATLG)
//SYSIN DD *
 MEMBER NAME=ONE
 RECORD IDENT=(2,'A2',1)
 MEMBER NAME=TWO
// EXEC PGM=IEHPROGM
//SYSPRINT DD SYSOUT=A
//SYSIN DD *
 SCRATCH DSNAME=LIB MEMBER=ONE
 SCRATCH DSNAME=LIB   MEMBER=ONE
 SCRATCH DSNAME=LIB
   MEMBER=ONE
 SCRATCH DSNAME=LIB,MEMBER=
//* exit: 8
//* steps: 0 8
//* error: 17: Put a comma for it
//* error: 18: SCRATCH is not done
//* error: 19: a comma is missing
//* error: 21: MEMBER needs a value
//* warning: 18: is it meant as an operand?
//* catalog: LIB
//* data: LIB(ONE)
//* |A1
//* |A2
