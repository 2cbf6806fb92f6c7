//* SUM needs a key.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=COPY
 SUM FIELDS=NONE
//* exit: 16
//* steps: 16
//* error: 10: a copy has no key
