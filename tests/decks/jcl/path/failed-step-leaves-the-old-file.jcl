//* A step that fails does not replace its file.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD PATH='out.txt'
//* error: 3: needs the DD SYSUT1
//* exit: 12
//* given: out.txt
//* |OLD
//* file: out.txt
//* |OLD
