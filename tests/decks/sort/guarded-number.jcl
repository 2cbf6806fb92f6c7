//* A field need be a number only in the records that come to it.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
N3
T*
N1
N2
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(2,1,ZD,A)
 INCLUDE COND=(1,1,CH,EQ,C'N',AND,2,1,ZD,GT,1)
//* steps: 0
//* sysout: 1.SORTOUT
//* |N2
//* |N3
