//* FI is signed: a (X'81') is -127, 1 (X'F1') is -15, and . (X'4B') is 75.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
.
1
a
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,FI,A)
//* steps: 0
//* sysout: 1.SORTOUT
//* |a
//* |1
//* |.
