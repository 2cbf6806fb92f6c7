//* Stray data is a warning where the program has no SYSIN.
//J JOB
//B EXEC PGM=IEFBR14
A REMARK
//* warning: 4: IEFBR14 has no SYSIN
//* steps: 0
