//* An empty input gives code 4.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT
//* steps: 4
//* warning: 5: SYSUT1 is empty
//* sysout: 1.SYSUT2
