//* CH puts blanks, signs, small letters, capitals and digits in that order.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
1
A
a
.
 Z
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,2,CH,A)
//* steps: 0
//* sysout: 1.SORTOUT
//* | Z
//* |.
//* |a
//* |A
//* |1
