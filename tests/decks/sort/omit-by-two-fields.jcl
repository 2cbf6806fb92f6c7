//* Of two character fields, the shorter is padded with blanks.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
AB AB
AB ABC
AB AC
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=COPY
 OMIT COND=(1,2,EQ,4,3),FORMAT=CH
//* steps: 0
//* sysout: 1.SORTOUT
//* |AB ABC
//* |AB AC
