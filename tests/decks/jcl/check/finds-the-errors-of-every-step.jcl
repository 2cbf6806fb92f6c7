//* --check finds a bad PARM, a missing DD, a wrong LRECL, a bad
//* control card and a missing data set.
//J JOB
//A EXEC PGM=KWICB,PARM='NEW,ODD'
//SYSPRINT DD DUMMY
//NEWFILE DD *,LRECL=40
//B EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DUMMY
//C EXEC SORT
//SORTIN DD DUMMY
//SORTOUT DD DUMMY
  SORT FIELDS=(1,1,XX,A)
//D EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DSN=NONE,DISP=SHR
//E EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD PATH='none.txt'
//* error: 4: does not know the parameter ODD
//* error: 6: NEWFILE has LRECL 40, but KWICB needs 80
//* error: 7: needs the DD SYSUT1
//* error: 14: XX
//* error: 19: NONE was not found
//* error: 24: there is no file none.txt
//* exit: 16
//* check: yes
