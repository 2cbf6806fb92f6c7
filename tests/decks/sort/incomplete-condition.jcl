//* A comparison has two sides.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=COPY
 INCLUDE COND=(1,1,CH,EQ)
//* exit: 16
//* steps: 16
//* error: 10: the condition ends too soon
