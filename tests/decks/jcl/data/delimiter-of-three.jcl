//* A delimiter has two characters. The data is still not read as JCL.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DATA,DLM=END
/*
//NOT JCL
END
//* error: 7: a delimiter has two characters
//* exit: 16
