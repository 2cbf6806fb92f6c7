//* A field has at least one byte.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,0,CH,A)
//* exit: 16
//* steps: 16
//* error: 9: the length must be 1 to 32,760
