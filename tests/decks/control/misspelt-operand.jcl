//* A misspelt operand gets the nearest right one.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FEILDS=(1,1,CH,A)
//* exit: 16
//* steps: 16
//* error: 9: FEILDS. Did you mean FIELDS?
