//* SKIPREC is refused with MERGE.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN01 DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 MERGE FIELDS=(1,1,CH,A)
 OPTION SKIPREC=1
//* exit: 16
//* steps: 16
//* error: 10: SKIPREC is not supported with MERGE
