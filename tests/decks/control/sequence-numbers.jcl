//* Columns 73-80 are ignored, even straight after the operands or a flag.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
B1
A1
A2
//SORTOUT DD SYSOUT=A
//SYSIN DD *
                                                 SORT FIELDS=(1,1,CH,A, 00000010
   2,1,                                                                *00000020
                                                                  CH,D) 00000030
                                                                        00000040
 END                                                                    00000050
//* steps: 0
//* sysout: 1.SORTOUT
//* |A2
//* |A1
//* |B1
