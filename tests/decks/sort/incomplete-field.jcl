//* A field with no format needs FORMAT=.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,A)
//* exit: 16
//* steps: 16
//* error: 9: this field is not complete
