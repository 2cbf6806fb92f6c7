//* The record that IDENT marks is the last of its group.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
B*
C*
D
E*
F
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 RECORD IDENT=(1,'*',2),FIELD=(1,1,,1)
 RECORD IDENT=(1,'*',2),FIELD=(1,1,,2)
 RECORD FIELD=(1,1,,3)
//* steps: 0
//* sysout: 1.SYSUT2
//* |A
//* |B
//* | C
//* |  D
//* |  E
//* |  F
