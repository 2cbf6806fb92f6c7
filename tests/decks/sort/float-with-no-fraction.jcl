//* An FL field has an exponent and a fraction.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,FL,A)
//* exit: 16
//* steps: 16
//* error: 9: the length must be 2 to 256
