//* A missing DD ends its step with code 12, or 16 in SORT.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DUMMY
//B EXEC SORT
//SORTOUT DD DUMMY
  SORT FIELDS=COPY
//C EXEC PGM=IEFBR14
//* error: 3: needs the DD SYSUT1
//* error: 7: SORT needs the DD SORTIN
//* exit: 16
//* steps: 12 16 0
