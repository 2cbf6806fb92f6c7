//* One run reports a bad card and a missing DD.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A)
 SUM FIELDS=ALL
//* exit: 16
//* steps: 16
//* error: SUM of fields
//* error: 3: needs the DD SORTOUT
