//* A keyword needs its value, and a flag has none.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A),SKIPREC
 OPTION STOPAFT=
 OPTION COPY=YES
//* exit: 16
//* steps: 16
//* error: 9: SKIPREC needs a value
//* error: 10: STOPAFT needs a value
//* error: 11: COPY takes no value
