//* Positions count from 1.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(0,1,CH,A)
//* exit: 16
//* steps: 16
//* error: 9: the position must be a number from 1
