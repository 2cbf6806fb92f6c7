//* IDENT ends a group, and the last IDENT ends the listing.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
B
C
D
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT
 RECORD IDENT=(1,'B',1),FIELD=(1)
 RECORD IDENT=(1,'C',1),FIELD=(1,1,,3)
//* steps: 0
//* sysout: 1.SYSUT2
//* |                                                                                                              PAGE 0001
//* |A
//* |B
//* |  C
