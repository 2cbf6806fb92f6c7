//* A blank card in the data is a record, even the first.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD *

ONE

/*
//* sysout: 1.SYSUT2
//* |
//* |ONE
//* |
