//* Each page has its number, then the titles; MAXLINE counts them.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
B
C
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT MAXLINE=5,INITPG=41
 TITLE ITEM=('ONE',3),ITEM=('MORE',9)
 TITLE ITEM=('two')
 RECORD FIELD=(2)
//* steps: 0
//* sysout: 1.SYSUT2
//* |                                                                                                              PAGE 0041
//* |  ONE   MORE
//* |two
//* |A
//* |B
//* |\f                                                                                                              PAGE 0042
//* |  ONE   MORE
//* |two
//* |C
