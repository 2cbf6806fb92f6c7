//* DD DATA ends only at /*, so comments and statements are data.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DATA
//* FIRST
//K JOB
//
/*
//* steps: 0
//* sysout: 1.SYSUT2
//* |//* FIRST
//* |//K JOB
//* |//
