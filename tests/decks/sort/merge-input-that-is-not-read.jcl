//* MERGE does not pass over an input in silence.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN01 DD *
A
//SORTIN17 DD *
B
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 MERGE FIELDS=(1,1,CH,A)
//* exit: 16
//* steps: 16
//* error: 7: and not SORTIN17
