//* Input and output may be one data set, and the writer's disposition
//* wins.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=ONE,DISP=(,CATLG)
//SYSUT1 DD *
B
A
//B EXEC SORT
//SORTIN DD DSN=ONE,DISP=(OLD,DELETE)
//SORTOUT DD DSN=ONE,DISP=OLD
  SORT FIELDS=(1,1,CH,A)
//* data: ONE
//* |A
//* |B
