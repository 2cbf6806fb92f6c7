//* MOD cannot add to a file, so what the file held is kept beside it.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD PATH='out.txt',DISP=MOD
//SYSUT1 DD *
ONE
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD PATH='out.txt',DISP=MOD
//SYSUT1 DD *
TWO
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD PATH='out.txt',DISP=MOD
//SYSUT1 DD *
THREE
//* warning: 12: the old one is kept as out.txt.1
//* warning: 18: the old one is kept as out.txt.2
//* file: out.txt
//* |THREE
//* file: out.txt.1
//* |ONE
//* file: out.txt.2
//* |TWO
