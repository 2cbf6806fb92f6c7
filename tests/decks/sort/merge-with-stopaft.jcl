//* In a MERGE, STOPAFT counts the merged records.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN01 DD *
A
D
//SORTIN02 DD *
B
C
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 MERGE FIELDS=(1,1,CH,A),STOPAFT=3
//* steps: 0
//* sysout: 1.SORTOUT
//* |A
//* |B
//* |C
