//* Bits are numbered 0 to 7.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1.8,1,BI,A)
//* exit: 16
//* steps: 16
//* error: 9: the bit must be a number from 0 to 7
