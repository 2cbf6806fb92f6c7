//* No card names a member, and the titles are punched once.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A1
A2
B1
//SYSUT2 DD DSN=LIB,DISP=(,CATLG)
//SYSIN DD *
 MEMBER NAME=ONE
 RECORD IDENT=(2,'A2',1)
 MEMBER NAME=TWO
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD DSN=LIB,DISP=SHR
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PUNCH TYPORG=PO
 TITLE ITEM=('T')
//* steps: 0 0
//* sysout: 2.SYSUT2
//* |T
//* |A1
//* |A2
//* |B1
//* warning: 19: OS/360 punched MEMBER NAME before each
