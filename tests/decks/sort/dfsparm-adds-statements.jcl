//* The statements of DFSPARM count as those of SYSIN do.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD DUMMY
//SORTOUT DD SYSOUT=A
//SORTIN DD *
B
A
C
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A)
//DFSPARM DD *
 OMIT COND=(1,1,CH,EQ,C'B')
//* sysout: 1.SORTOUT
//* |A
//* |C
