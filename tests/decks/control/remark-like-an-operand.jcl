//* A remark that looks like an operand draws a warning, and is ignored.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
B
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A)   SKIPREC=1
//* steps: 0
//* warning: 10: It is ignored
//* sysout: 1.SORTOUT
//* |A
//* |B
