//* ALTSEQ changes only AQ fields.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
Z
$
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A)
 ALTSEQ CODE=5BEA
//* steps: 0
//* sysout: 1.SORTOUT
//* |$
//* |Z
