//* The sort is stable, descending too, whatever NOEQUALS says.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A3
B2
A1
B9
A2
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,D),NOEQUALS
//* steps: 0
//* sysout: 1.SORTOUT
//* |B2
//* |B9
//* |A3
//* |A1
//* |A2
