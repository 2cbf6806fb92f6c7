//* A shorter SORTOUT cuts records, after they are sorted.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
AAA2
BBB1
//SORTOUT DD SYSOUT=A,LRECL=2
//SYSIN DD *
 SORT FIELDS=(4,1,CH,A)
//* steps: 0
//* sysout: 1.SORTOUT
//* |BB
//* |AA
