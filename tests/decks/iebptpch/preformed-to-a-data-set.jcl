//* A data set gets the control characters as they came.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD DUMMY
//SYSUT2 DD DSN=P,DISP=(,CATLG)
//SYSUT1 DD *
0ONE
+TWO
//SYSIN DD *
 PRINT PREFORM=A
//* data: P
//* |0ONE
//* |+TWO
