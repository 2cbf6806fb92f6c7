//* With PREFORM=A the first byte moves the paper, and there is no heading.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
1TOP
 A
0B
-C
1NEXT
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT PREFORM=A
//* steps: 0
//* sysout: 1.SYSUT2
//* |TOP
//* |A
//* |
//* |B
//* |
//* |
//* |C
//* |\fNEXT
