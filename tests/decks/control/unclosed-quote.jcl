//* A quote that is never closed is one error.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A)
 OMIT COND=(1,1,CH,EQ,C'A)
//* exit: 16
//* steps: 16
//* error: 10: a quote is never closed
