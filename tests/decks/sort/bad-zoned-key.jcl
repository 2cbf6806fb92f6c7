//* A bad zoned digit is an error that names the record.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
12
-1
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,2,ZD,A)
//* exit: 16
//* steps: 16
//* error: 7: SORTIN record 2: bytes 1-2 hold X'60F1', which is not zoned
