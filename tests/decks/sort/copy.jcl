//* FIELDS=COPY keeps the order of the input.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
B
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=COPY
//* steps: 0
//* sysout: 1.SORTOUT
//* |B
//* |A
