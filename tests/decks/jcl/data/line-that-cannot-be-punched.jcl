//* An overlong line or a tab in the data is a JCL error.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD *
--------------------------------------------------------------------------------X
A	B
//* error: 8: column 81: text goes past column 80
//* error: 9: column 2: a tab
//* exit: 16
//* steps:
