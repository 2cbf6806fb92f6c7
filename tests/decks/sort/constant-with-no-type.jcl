//* A text constant starts with C.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=COPY
 INCLUDE COND=(1,1,CH,EQ,'A')
//* exit: 16
//* steps: 16
//* error: 10: a constant or a field belongs here
