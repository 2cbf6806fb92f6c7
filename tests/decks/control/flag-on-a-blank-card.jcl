//* A flag with nothing before it is no statement.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
                                                                       X
 SORT FIELDS=(1,1,CH,A)
//* exit: 16
//* steps: 16
//* error: 9: this card has no statement
