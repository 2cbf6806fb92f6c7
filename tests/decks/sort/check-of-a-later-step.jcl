//* --check reads the cards of a step whose input is not yet made.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD DSN=&&IN,DISP=(,PASS)
//SYSIN DD DUMMY
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD DSN=&&IN,DISP=OLD
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A)
 SUM FIELDS=ALL
//* exit: 16
//* steps: checked 16
//* error: 15: SUM of fields
//* check: yes
