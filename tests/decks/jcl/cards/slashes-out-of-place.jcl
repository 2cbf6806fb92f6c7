//* A JCL card that is indented, or has one slash, is not taken for
//* data.
//J JOB
 //A EXEC PGM=IEBGENER
//SYSIN DD DUMMY
/SYSUT1 DD *
DATA
//* error: 4: a JCL card starts with // in columns 1-2
//* error: 6: a JCL card starts with // in columns 1-2
//* exit: 16
