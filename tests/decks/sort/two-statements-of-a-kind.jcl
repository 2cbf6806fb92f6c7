//* A step has one SORT or MERGE, and one INCLUDE or OMIT.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A)
 MERGE FIELDS=(1,1,CH,A)
 OMIT COND=NONE
 INCLUDE COND=ALL
//* exit: 16
//* steps: 16
//* error: 10: line 9 has SORT already
//* error: 12: line 11 has OMIT already
