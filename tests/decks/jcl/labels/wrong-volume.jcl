//* A DD with the wrong serial reads, with a warning, and deletes
//* nothing.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=M,VOL=SER=OLD001,DISP=(NEW,KEEP)
//SYSUT1 DD *
PADRE
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DSN=M,VOL=SER=OTHER,DISP=OLD
// EXEC PGM=IEFBR14
//D1 DD DSN=M,VOL=SER=OTHER,DISP=(MOD,DELETE)
//* warning: M is used, though it is on OLD001, not OTHER
//* warning: M is not deleted
//* catalog: M
//* sysout: 2.SYSUT2
//* |PADRE
