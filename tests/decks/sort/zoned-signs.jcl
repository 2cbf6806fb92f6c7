//* In ZD, J to R are minus, a blank is zero, and -0 equals +0.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
00 FIRST
1A
0} SECOND
0J
 5
1K
   THIRD
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,2,ZD,A)
//* steps: 0
//* sysout: 1.SORTOUT
//* |1K
//* |0J
//* |00 FIRST
//* |0} SECOND
//* |   THIRD
//* | 5
//* |1A
