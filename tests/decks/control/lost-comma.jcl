//* A continuation with no comma before it is one error, not a new statement.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A)
   SKIPREC=1
//* exit: 16
//* steps: 16
//* error: 9: a comma is missing here, if line 10 continues
