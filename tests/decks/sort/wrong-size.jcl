//* A SIZE that is not exact fails the step, which then catalogs nothing.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
B
A
//SORTOUT DD DSN=OUT,DISP=(,CATLG)
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A),SIZE=3
//* exit: 16
//* steps: 16
//* error: 10: SIZE=3 must be exact, but the count of records is 2
//* catalog:
