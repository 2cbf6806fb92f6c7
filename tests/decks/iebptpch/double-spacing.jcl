//* CNTRL=2 spaces the headings too, and each line counts twice.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD *
R1
R2
R3
//SYSIN DD *
 PRINT CNTRL=2,MAXLINE=8
 TITLE ITEM=('TITLE')
 RECORD FIELD=(2)
//* sysout: 1.SYSUT2
//* |                                                                                                              PAGE 0001
//* |
//* |TITLE
//* |
//* |R1
//* |
//* |R2
//* |\f                                                                                                              PAGE 0002
//* |
//* |TITLE
//* |
//* |R3
