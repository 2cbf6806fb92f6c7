//* BI takes byte.bit: the low half of a byte is 1 for J, 2 for S, 3 for C.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
C
S
J
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1.4,0.4,BI,A)
//* steps: 0
//* sysout: 1.SORTOUT
//* |J
//* |S
//* |C
