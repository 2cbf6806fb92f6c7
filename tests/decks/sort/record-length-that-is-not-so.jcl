//* RECORD's LENGTH must be that of the input.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A)
 RECORD LENGTH=60
//* exit: 16
//* steps: 16
//* error: 5: SORTIN has LRECL 80, but SORT needs 60 (RECORD's LENGTH)
