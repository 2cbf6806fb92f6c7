//* SIZE is a number, with or without E.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A),SIZE=MANY
//* exit: 16
//* steps: 16
//* error: 9: SIZE must be a number
