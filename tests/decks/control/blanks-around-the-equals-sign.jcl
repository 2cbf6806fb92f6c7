//* A blank before = would turn the value into a remark.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS = (1,1,CH,A)
//* exit: 16
//* steps: 16
//* error: 9: Remove the blank
