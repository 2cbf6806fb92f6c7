//* Of equal keys, MERGE takes the lower-numbered input's first.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN16 DD *
A16
C16
//SORTIN01 DD DUMMY
//SORTIN02 DD *
A02
B02
//SORTIN03 DD *
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 MERGE FIELDS=(1,1,CH,A)
//* steps: 0
//* sysout: 1.SORTOUT
//* |A02
//* |A16
//* |B02
//* |C16
