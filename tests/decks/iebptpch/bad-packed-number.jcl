//* PZ on a bad number names the record.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
B
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PRINT STRTAFT=1
 RECORD FIELD=(1,1,PZ)
//* exit: 12
//* steps: 12
//* error: 7: SYSUT1 record 2: byte 1 holds X'C2', which is not packed
