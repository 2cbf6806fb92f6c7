//* C'..' is padded with blanks, X'..' with zeros, and '' is a quote.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
O'
O'X
A
B
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=COPY
 INCLUDE COND=(1,3,CH,EQ,C'O''',OR,1,2,CH,EQ,X'C1',OR,1,1,BI,EQ,194)
//* steps: 0
//* sysout: 1.SORTOUT
//* |O'
//* |B
