//* DUMMY is an empty input.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PUNCH
 RECORD FIELD=(5,200)
//* steps: 4
//* warning: 5: SYSUT1 is empty
//* sysout: 1.SYSUT2
