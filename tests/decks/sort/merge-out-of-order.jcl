//* MERGE names the first record that is out of order.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN01 DD *
A
//SORTIN02 DD *
A
C
B
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 MERGE FIELDS=(1,1,CH,A)
//* exit: 16
//* steps: 16
//* error: 10: SORTIN02 record 3 is out of order
