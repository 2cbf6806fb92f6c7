//* A misspelt operation gets the nearest right one, in column 1 too.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SROT FIELDS=(1,1,CH,A)
OMITT COND=ALL
//* exit: 16
//* steps: 16
//* error: 9: statement SROT. Did you mean SORT?
//* error: 10: statement OMITT. Did you mean OMIT?
