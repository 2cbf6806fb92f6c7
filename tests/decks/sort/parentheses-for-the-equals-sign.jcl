//* An operand may have parentheses in place of its equals sign.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD DUMMY
//SORTOUT DD SYSOUT=A
//SORTIN DD *
D
B
A
C
//SYSIN DD *
 SORT FIELDS(1,1,D),FORMAT(CH),SKIPREC(1)
 OMIT COND(1,1,CH,EQ,C'B')
//* sysout: 1.SORTOUT
//* |C
//* |A
