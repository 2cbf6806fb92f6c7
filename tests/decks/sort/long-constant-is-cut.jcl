//* A constant longer than its field is cut, with a warning and code 0.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
ABX
AC
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=COPY
 INCLUDE COND=(1,2,CH,EQ,C'ABC')
//* steps: 0
//* warning: 11: is cut to 2
//* sysout: 1.SORTOUT
//* |ABX
