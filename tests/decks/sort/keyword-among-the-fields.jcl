//* FORMAT= belongs outside the parentheses.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,A,FORMAT=CH)
//* exit: 16
//* steps: 16
//* error: 9: FORMAT= is inside the parentheses
