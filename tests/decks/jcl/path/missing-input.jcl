//* A missing input file is a JCL error at its step.
//J JOB
//A EXEC PGM=IEFBR14
//B EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD PATH='none.txt'
//* error: 8: there is no file none.txt
//* exit: 16
//* steps: 0 jcl-error
