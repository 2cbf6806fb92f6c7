//* Two statements cannot both give SKIPREC.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A),SKIPREC=1
 OPTION SKIPREC=2
//* exit: 16
//* steps: 16
//* error: 10: line 9 has SKIPREC already
