//* An ALTSEQ code has four hexadecimal digits.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A)
 ALTSEQ CODE=(5BE)
//* exit: 16
//* steps: 16
//* error: 10: four hexadecimal digits
