//* An empty input gives an empty output.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
//SORTOUT DD DSN=OUT,DISP=(,CATLG)
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A),SIZE=0
//* steps: 0
//* data: OUT
