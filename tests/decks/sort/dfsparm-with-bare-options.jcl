//* DFSPARM takes options as a PARM has them.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD DUMMY
//SORTOUT DD SYSOUT=A
//SORTIN DD *
C
B
A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A)
//DFSPARM DD *
 EQUALS
MSGPRT=ALL,MAINSIZE=MAX,
   STOPAFT=2
 OPTION NOBLKSET
//* warning: 16: does not know the option NOBLKSET
//* sysout: 1.SORTOUT
//* |B
//* |C
