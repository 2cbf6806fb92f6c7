//* MOD cannot add to a file, so it is refused before the file is lost.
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
//SYSUT2 DD PATH='out.txt',DISP=(MOD,KEEP)
//SYSUT1 DD *
TWO
//* exit: 16
//* steps: 0 jcl-error
//* error: 12: DISP=MOD cannot add to a file
//* file: out.txt
//* |ONE
