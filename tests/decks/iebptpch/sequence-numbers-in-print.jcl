//* Only PUNCH has CDSEQ.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT CDSEQ=10
//* exit: 12
//* steps: 12
//* error: 9: PRINT does not know the operand CDSEQ
