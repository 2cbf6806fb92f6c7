//* The records that STRTAFT skips are not tested for IDENT.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD *
END 1
AAA 2
END 3
BBB 4
//SYSIN DD *
 PRINT STRTAFT=1
 RECORD IDENT=(3,'END',1),FIELD=(5)
//* sysout: 1.SYSUT2
//* |                                                                                                              PAGE 0001
//* |AAA 2
//* |END 3
