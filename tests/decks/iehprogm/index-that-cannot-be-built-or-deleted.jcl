//* An index is built once, and deleted only when nothing is below it.
//J JOB
// EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
 BLDX INDEX=A
// EXEC PGM=IEFBR14
//D1 DD DSN=A.B,DISP=(,CATLG)
// EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
 BLDX INDEX=A
 DLTX INDEX=A
 DLTX INDEX=NONE
//* exit: 8
//* warning: A exists already
//* error: A still has entries, such as A.B
//* error: there is no group NONE, nor index
//* catalog: A.B
