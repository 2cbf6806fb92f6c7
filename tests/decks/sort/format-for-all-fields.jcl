//* FORMAT= serves each field that has no format of its own.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
J1
1B
1A
22
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,D,2,1,CH,A),FORMAT=ZD
//* steps: 0
//* sysout: 1.SORTOUT
//* |22
//* |1A
//* |1B
//* |J1
