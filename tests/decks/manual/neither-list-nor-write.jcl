//* Without NEW, MER or STAT, KWICC and KWICD do nothing, and say so.
//J JOB
// EXEC PGM=KWICC
//SYSPRINT DD DUMMY
//NEWFILE DD DUMMY
// EXEC PGM=KWICD,PARM=MIXED
//SYSPRINT DD DUMMY
//NEWFILE DD DUMMY
//* steps: 4 4
//* warning: 3: KWICC was asked neither to list nor to write
//* warning: 6: KWICD was asked neither
