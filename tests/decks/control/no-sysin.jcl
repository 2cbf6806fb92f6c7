//* A utility needs its SYSIN.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//* exit: 16
//* steps: 16
//* error: 3: SORT needs the DD SYSIN
