//* In quotes a symbol is replaced if it has a value.
//J JOB
// SET N='it''s'
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD PATH='&N..txt'
//SYSUT1 DD *
ONE
//B EXEC PGM=IEBGENER,PARM='R&D'
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT1 DD DUMMY
//SYSUT2 DD DUMMY
//* error: does not know the parameter R&D
//* exit: 12
//* file: it's.txt
//* |ONE
