//* IBM's later formats are refused by name.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=COPY
 INCLUDE COND=(1,9,SS,EQ,C'A')
//* exit: 16
//* steps: 16
//* error: 10: the format SS is not supported
