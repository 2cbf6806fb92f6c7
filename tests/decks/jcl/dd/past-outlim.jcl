//* A listing past its OUTLIM is whole, with a warning.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A,OUTLIM=2
//SYSUT1 DD *
A
B
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A,OUTLIM=1
//SYSUT1 DD *
A
B
//* warning: 13: OS/360 cancelled the job
//* sysout: 2.SYSUT2
//* |A
//* |B
