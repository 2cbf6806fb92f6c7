//* A data set, a file and cards are read one after another.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=&&T,DISP=(,PASS)
//SYSUT1 DD *
ONE
//B EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DSN=&&T,DISP=OLD
// DD PATH='two.txt'
// DD *
THREE
//* given: two.txt
//* |TWO
//* sysout: 2.SYSUT2
//* |ONE
//* |TWO
//* |THREE
