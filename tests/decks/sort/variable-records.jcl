//* RECORD TYPE=V is refused by name.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A)
 RECORD TYPE=V
//* exit: 16
//* steps: 16
//* error: 10: TYPE=V is not supported
