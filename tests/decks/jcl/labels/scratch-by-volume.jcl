//* SCRATCH takes the data set on the volume that it names, and no
//* other.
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
//SYSUT2 DD DSN=M,VOL=SER=NEW002,DISP=OLD
//SYSUT1 DD *
HIJO
// EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
 SCRATCH DSNAME=M,VOL=2400=OLD001
 SCRATCH DSNAME=M,VOL=2400=(OLD001,1)
 CATLG DSNAME=M,VOL=2400=OLD001
//* exit: 8
//* warning: M on OLD001 is another data set, and becomes M.@OLD001
//* error: 20: M is not scratched: it is on NEW002
//* warning: 21: M is used, though it is on NEW002
//* catalog: M
//* data: M
//* |HIJO
