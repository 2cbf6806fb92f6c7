//* With LRECL 81, a card starts with the code of its stacker.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD DSN=OUT,DISP=(,CATLG),LRECL=81
//SYSIN DD *
 PUNCH CNTRL=2
//* steps: 0
//* data: OUT
//* |WA
