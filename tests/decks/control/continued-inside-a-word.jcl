//* Operands that fill column 71 go on with the next card, even in a word.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
B1
A1
A2
//SORTOUT DD SYSOUT=A
//SYSIN DD *
                                            SORT FIELDS=(1,1,CH,A,2,1,CX
               H,D)
//* steps: 0
//* sysout: 1.SORTOUT
//* |A2
//* |A1
//* |B1
