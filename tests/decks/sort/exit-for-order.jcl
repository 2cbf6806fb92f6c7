//* The order is A or D.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,E)
//* exit: 16
//* steps: 16
//* error: 9: the order cannot be E. Use A, D
