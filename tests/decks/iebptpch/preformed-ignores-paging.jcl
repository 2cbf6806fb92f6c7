//* PREFORM overrides MAXLINE, with a warning.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
 A
 B
 C
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT PREFORM=A,MAXLINE=2
//* steps: 0
//* warning: 11: so MAXLINE is ignored
//* sysout: 1.SYSUT2
//* |A
//* |B
//* |C
