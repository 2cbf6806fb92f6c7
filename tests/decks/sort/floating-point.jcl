//* FL goes by value: A1 (X'C1F1') is -15.06, B. (X'C24B') is -75.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
.A
A1
B.
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,2,FL,A)
//* steps: 0
//* sysout: 1.SORTOUT
//* |B.
//* |A1
//* |.A
