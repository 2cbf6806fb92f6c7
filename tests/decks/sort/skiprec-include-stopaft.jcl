//* SKIPREC acts first, then INCLUDE, then STOPAFT, and then the sort.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A+
B-
Z+
C-
Y+
D+
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A),SKIPREC=2,STOPAFT=2
 INCLUDE COND=(2,1,CH,EQ,C'+')
//* steps: 0
//* sysout: 1.SORTOUT
//* |Y+
//* |Z+
