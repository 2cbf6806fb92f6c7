//* With PREFORM=A the first byte is not punched.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
VAB
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PUNCH PREFORM=A
//* steps: 0
//* sysout: 1.SYSUT2
//* |AB
