//* A comment ends DD * too, and the rest of the data has no DD.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD *
//* A COMMENT
ONE
//* error: 9: this data belongs to no DD. The // on line 8 ended the data of line 7
//* exit: 16
