//* A bad packed number is an error that names the record.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
12
//SYSUT2 DD DSN=&&IN,DISP=(,PASS)
//SYSIN DD DUMMY
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD DSN=&&IN,DISP=OLD
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,2,PD,A)
//* exit: 16
//* steps: 0 16
//* error: SORTIN record 1: bytes 1-2 hold X'F1F2', which is not packed
