//* SIZE counts the whole input, and FILSZ what is sorted.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
C
B
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A),SIZE=3,SKIPREC=1
 OPTION FILSZ=2
//* steps: 0
//* sysout: 1.SORTOUT
//* |A
//* |B
