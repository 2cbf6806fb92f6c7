//* Comparisons are joined by AND or OR.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=COPY
 INCLUDE COND=(1,1,CH,EQ,C'A',2,1,CH,EQ,C'B')
//* exit: 16
//* steps: 16
//* error: 10: between two comparisons cannot be 2
