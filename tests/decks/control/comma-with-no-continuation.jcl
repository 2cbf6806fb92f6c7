//* A last comma needs a card that continues it.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A),
 END
//* exit: 16
//* steps: 16
//* error: 9: no card continues them
