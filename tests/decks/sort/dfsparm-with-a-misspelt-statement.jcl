//* A statement in DFSPARM is not taken for an option.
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
 OMITT COND=ALL
 OUTREC FIELDS=(1,1)
//* exit: 16
//* error: Did you mean OMIT
//* error: OUTREC is not supported
