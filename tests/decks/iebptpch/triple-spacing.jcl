//* CNTRL=3 leaves two blank lines.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
B
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT CNTRL=3
 RECORD FIELD=(2)
//* steps: 0
//* sysout: 1.SYSUT2
//* |                                                                                                              PAGE 0001
//* |
//* |
//* |A
//* |
//* |
//* |B
