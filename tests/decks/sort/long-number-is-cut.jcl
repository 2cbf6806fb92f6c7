//* A number longer than its field is cut on the left, with a warning.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD DUMMY
//SORTOUT DD SYSOUT=A
//SORTIN DD *
05
23
99
//SYSIN DD *
 SORT FIELDS=COPY
 INCLUDE COND=(1,2,ZD,EQ,123,OR,2,1,BI,EQ,505)
//* warning: is cut on the left, to 23
//* warning: is cut on the left, to 249
//* sysout: 1.SORTOUT
//* |23
//* |99
