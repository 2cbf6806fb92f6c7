//* PREFORM overrides STRTAFT, SKIP and STOPAFT, with warnings.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD *
 ONE
 TWO
 THREE
//SYSIN DD *
 PRINT PREFORM=A,STOPAFT=1,SKIP=2,STRTAFT=1
//* warning: STOPAFT is ignored
//* warning: SKIP is ignored
//* warning: STRTAFT is ignored
//* sysout: 1.SYSUT2
//* |ONE
//* |TWO
//* |THREE
