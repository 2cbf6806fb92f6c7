//* --check knows the LRECL that an earlier step would write.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT1 DD *,LRECL=40
//SYSUT2 DD DSN=&&T,DISP=(,PASS)
//B EXEC PGM=KWICB,PARM=NEW
//SYSPRINT DD DUMMY
//NEWFILE DD DSN=&&T,DISP=OLD
//* error: 10: NEWFILE has LRECL 40
//* check: yes
//* exit: 12
