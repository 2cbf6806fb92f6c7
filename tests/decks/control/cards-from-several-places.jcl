//* SYSIN may be a concatenation of a file, a member and in-stream cards.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
 OMIT COND=(1,1,CH,EQ,C'B')
//SYSUT2 DD DSN=&&LIB(OMIT),DISP=(,PASS)
//SYSIN DD DUMMY
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
C
B
A
C
//SORTOUT DD SYSOUT=A
//SYSIN DD PATH='sort.txt'
// DD DSN=&&LIB(OMIT),DISP=OLD
// DD *
 SUM FIELDS=NONE
//* steps: 0 0
//* sysout: 2.SORTOUT
//* |A
//* |C
//* given: sort.txt
//* | SORT FIELDS=(1,1,CH,A)
