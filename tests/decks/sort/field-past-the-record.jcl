//* Every field that ends past the record is reported.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(80,1,CH,A,
   80,2,CH,A)
 OMIT COND=(1,1,CH,EQ,90,1,CH)
//* exit: 16
//* steps: 16
//* error: 10: ends in byte 81, but a record of SORTIN has only 80
//* error: 11: ends in byte 90
