//* CNTRL is 1, 2 or 3.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT CNTRL=4
//* exit: 12
//* steps: 12
//* error: 9: CNTRL must be a number from 1 to 3
