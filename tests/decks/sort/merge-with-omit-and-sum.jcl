//* OMIT acts before the order is checked, and SUM after the merge.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN01 DD *
C1
*
A1
//SORTIN02 DD *
C2
B2
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 MERGE FIELDS=(1,1,CH,D),SIZE=5
 OMIT COND=(1,1,CH,EQ,C'*')
 SUM FIELDS=NONE
//* steps: 0
//* sysout: 1.SORTOUT
//* |C1
//* |B2
//* |A1
