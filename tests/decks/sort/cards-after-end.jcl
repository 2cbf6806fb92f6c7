//* Nothing after END is read.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A)
 END
 OUTREC ((
 SUM FIELDS=NONE
//* steps: 0
//* warning: 12: follow END, and are ignored
//* sysout: 1.SORTOUT
//* |A
//* |A
