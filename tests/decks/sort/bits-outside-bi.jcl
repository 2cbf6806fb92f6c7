//* Only BI takes byte.bit.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1.4,1,CH,A)
//* exit: 16
//* steps: 16
//* error: 9: only a BI field
