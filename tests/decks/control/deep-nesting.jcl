//* Parentheses nest 32 deep at most.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A)
 OMIT COND=(((((((((((((((((((((((((((((((((ALL,
 )))))))))))))))))))))))))))))))))
//* exit: 16
//* steps: 16
//* error: 10: nest more than 32 deep
