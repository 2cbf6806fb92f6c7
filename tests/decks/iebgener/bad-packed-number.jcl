//* PZ on a bad number names the record.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
12
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 RECORD FIELD=(2,1,PZ)
//* exit: 12
//* steps: 12
//* error: 6: SYSUT1 record 1: bytes 1-2 hold X'F1F2', which is not packed
