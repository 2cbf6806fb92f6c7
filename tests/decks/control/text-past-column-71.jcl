//* Operands that run past column 71 are not cut in silence.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
                                             SORT FIELDS=(1,1,CH,A,2,1,CH,D)
//* exit: 16
//* steps: 16
//* error: 9: go past column 71
