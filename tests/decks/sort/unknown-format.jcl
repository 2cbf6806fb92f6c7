//* A format is one of the seven, even where no field uses it.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A),FORMAT=XY
//* exit: 16
//* steps: 16
//* error: 9: the format cannot be XY. Use CH, BI
