//* After STRTAFT records, every SKIPth is taken, until STOPAFT are.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
1
2
3
4
5
6
7
8
9
10
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT STRTAFT=1,SKIP=3,STOPAFT=2
 RECORD FIELD=(2)
//* steps: 0
//* sysout: 1.SYSUT2
//* |                                                                                                              PAGE 0001
//* |4
//* |7
