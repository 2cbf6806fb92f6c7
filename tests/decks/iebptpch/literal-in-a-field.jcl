//* Only IEBGENER has literals in fields.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT
 RECORD FIELD=(1,'A')
//* exit: 12
//* steps: 12
//* error: 10: FIELD's position must be a number
