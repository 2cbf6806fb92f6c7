//* With DLM, /* is data too.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DATA,
//  DLM='$$'
/*
//K JOB
$$
// DD *,DLM=@@
/* TWO
@@
//* sysout: 1.SYSUT2
//* |/*
//* |//K JOB
//* |/* TWO
