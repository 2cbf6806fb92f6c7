//* GENERATE alone copies, and tape labels are ignored.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 GENERATE
 LABELS DATA=NO
//* steps: 0
//* sysout: 1.SYSUT2
//* |A
