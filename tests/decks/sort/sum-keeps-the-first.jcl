//* SUM FIELDS=NONE keeps the first record of each key.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
B1
A2
B3
A4
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A)
 SUM FIELDS=(NONE)
//* steps: 0
//* sysout: 1.SORTOUT
//* |A2
//* |B1
