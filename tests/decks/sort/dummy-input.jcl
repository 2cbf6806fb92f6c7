//* DUMMY has no record length, so any field fits it.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD DUMMY
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(500,4,PD,A)
//* steps: 0
//* sysout: 1.SORTOUT
