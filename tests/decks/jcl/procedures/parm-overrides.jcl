//* PARM.step is for that step. A plain PARM is for the first step, and
//* takes the others' away.
//J JOB
//P PROC
//S1 EXEC PGM=IEBGENER,PARM=ODD
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT1 DD DUMMY
//SYSUT2 DD DUMMY
//S2 EXEC PGM=IEBGENER,PARM=ODD
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT1 DD DUMMY
//SYSUT2 DD DUMMY
// PEND
//A EXEC P,PARM=FIRST
//B EXEC P,PARM.S1=,PARM.S2=SECOND
//* error: 16: does not know the parameter FIRST
//* error: 17: does not know the parameter SECOND
//* exit: 12
//* steps: 12 0 0 12
