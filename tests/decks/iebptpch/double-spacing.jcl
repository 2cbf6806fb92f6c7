//* CNTRL=2 leaves a blank line between lines, but none at the top of a page.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
B
C
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT CNTRL=2,MAXLINE=5
 RECORD FIELD=(2)
//* steps: 0
//* sysout: 1.SYSUT2
//* |                                                                                                              PAGE 0001
//* |A
//* |
//* |B
//* |\f                                                                                                              PAGE 0002
//* |C
