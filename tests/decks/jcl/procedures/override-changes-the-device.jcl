//* An override with another device drops the old one, and an empty
//* value drops its operand.
//J JOB
//P PROC
//S EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT1 DD DSN=NONE,DISP=SHR
//SYSUT2 DD SYSOUT=A
//D DD DSN=GONE,DISP=(,CATLG)
// PEND
//A EXEC P
//S.SYSUT1 DD *
ONE
//S.SYSUT2 DD DSN=OUT,DISP=(,CATLG)
//S.D DD DISP=
//* catalog: OUT
//* data: OUT
//* |ONE
