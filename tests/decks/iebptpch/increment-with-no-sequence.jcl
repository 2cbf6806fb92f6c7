//* CDINCR alone numbers nothing.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PUNCH CDINCR=5
//* exit: 12
//* steps: 12
//* error: 9: Add CDSEQ=
