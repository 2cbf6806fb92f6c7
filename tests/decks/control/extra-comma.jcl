//* Two commas together leave out an operand.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A),,EQUALS
//* exit: 16
//* steps: 16
//* error: 9: Remove the extra comma
