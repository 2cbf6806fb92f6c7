//* RECORD may confirm the type and the length.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
B
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A)
 RECORD TYPE=F,LENGTH=80
//* steps: 0
//* sysout: 1.SORTOUT
//* |A
//* |B
