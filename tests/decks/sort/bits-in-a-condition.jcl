//* A condition takes no byte.bit.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=COPY
 INCLUDE COND=(1.4,0.4,BI,EQ,1)
//* exit: 16
//* steps: 16
//* error: 10: compares whole bytes
