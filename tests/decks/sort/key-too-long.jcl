//* The fields have 131,040 bytes at most in all.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FORMAT=CH,FIELDS=(1,32760,A,1,32760,A,1,32760,A,
   1,32760,A,1,1,A)
//* exit: 16
//* steps: 16
//* error: 9: over 131,040 bytes
