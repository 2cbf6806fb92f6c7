//* ZP on a bad number names the record, and nothing is cataloged.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
12
1.
//SYSUT2 DD DSN=OUT,DISP=(,CATLG)
//SYSIN DD *
 RECORD FIELD=(2,1,ZP)
//* exit: 12
//* steps: 12
//* error: 7: SYSUT1 record 2: bytes 1-2 hold X'F14B', which is not zoned
//* catalog:
