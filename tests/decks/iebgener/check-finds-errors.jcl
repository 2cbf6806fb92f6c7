//* --check finds unequal lengths, and writes nothing.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD DSN=LIB,DISP=(,CATLG)
//SYSIN DD *
 MEMBER NAME=ONE
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A,LRECL=72
//SYSIN DD DUMMY
//* exit: 12
//* steps: checked 12
//* error: 14: SYSUT2 has LRECL 72, but SYSUT1 has 80
//* check: yes
//* catalog:
