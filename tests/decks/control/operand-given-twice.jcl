//* An operand is given once.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A),SIZE=1,SIZE=1
//* exit: 16
//* steps: 16
//* error: 9: SIZE is given twice
