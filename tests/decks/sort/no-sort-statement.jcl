//* SYSIN must say what to do.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD DUMMY
//* exit: 16
//* steps: 16
//* error: 8: SYSIN has no SORT or MERGE statement
