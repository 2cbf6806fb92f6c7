//* Remarks, comment cards and blank cards may lie inside a statement.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
B1
A1
A2
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A,   THE LETTER
* NOW THE DIGIT

   2,1,CH,D)   IT'S DESCENDING
//* steps: 0
//* sysout: 1.SORTOUT
//* |A2
//* |A1
//* |B1
