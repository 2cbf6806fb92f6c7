//* What follows the last record that STOPAFT lets in is not looked at.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
2
1
3
*
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=COPY,STOPAFT=2
 INCLUDE COND=(1,1,ZD,GT,1)
//* steps: 0
//* sysout: 1.SORTOUT
//* |2
//* |3
