//* A step cannot both copy and sort.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A)
 OPTION COPY
//* exit: 16
//* steps: 16
//* error: 9: OPTION COPY contradicts these fields
