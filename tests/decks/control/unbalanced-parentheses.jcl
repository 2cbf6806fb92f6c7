//* Each parenthesis needs its fellow.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A
 OMIT COND=ALL)
//* exit: 16
//* steps: 16
//* error: 9: ( is never closed
//* error: 10: ) closes nothing
