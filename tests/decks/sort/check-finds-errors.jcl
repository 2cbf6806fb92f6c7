//* --check finds a field past the record, and writes nothing.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD DSN=OUT,DISP=(,CATLG)
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A)
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(80,2,CH,A)
//* exit: 16
//* steps: checked 16
//* error: 16: ends in byte 81
//* check: yes
//* catalog:
