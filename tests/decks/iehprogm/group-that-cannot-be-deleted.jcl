//* DLTX needs a group, and an empty one.
//J JOB
// EXEC PGM=IEHPROGM
//SYSPRINT DD SYSOUT=A
//SYSIN DD *
 BLDG INDEX=G,ENTRIES=1,DELETE
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
1
//SYSUT2 DD DSN=G(+1),DISP=(,CATLG)
//SYSIN DD DUMMY
// EXEC PGM=IEHPROGM
//SYSPRINT DD SYSOUT=A
//SYSIN DD *
 DLTX INDEX=G
 DLTX INDEX=OTHER
//* exit: 8
//* steps: 0 0 8
//* error: 16: G still has generations
//* error: 17: there is no group OTHER
//* catalog: G.G0001V00
