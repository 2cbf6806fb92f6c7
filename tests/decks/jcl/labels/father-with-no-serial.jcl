//* A data set with no serial is on the volume that it is read from.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=M,DISP=(,KEEP)
//SYSUT1 DD *
PADRE
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=M,VOL=SER=NEW002,DISP=(,KEEP)
//SYSUT1 DD DSN=M,VOL=SER=OLD001,DISP=OLD
//* warning: M on OLD001 is another data set, and becomes M.@OLD001
//* catalog: M M.@OLD001
