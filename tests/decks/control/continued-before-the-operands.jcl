//* A flag after the operation puts all the operands on the next card.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
B1
A1
A2
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT                                                                  X
               FIELDS=(1,1,CH,A,2,1,CH,D)
//* steps: 0
//* sysout: 1.SORTOUT
//* |A2
//* |A1
//* |B1
