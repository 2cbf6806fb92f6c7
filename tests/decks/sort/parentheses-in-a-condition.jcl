//* Parentheses group comparisons; & is AND and a bar is OR.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A1
B1
B2
C2
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=COPY
 INCLUDE COND=((1,1,CH,EQ,C'A',|,1,1,CH,EQ,C'B'),&,2,1,ZD,GT,+1)
//* steps: 0
//* sysout: 1.SORTOUT
//* |B2
