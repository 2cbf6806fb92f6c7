//* With SYMBOLS, each call of a procedure puts its own values into the
//* data. Other ampersands stay.
//J JOB
//P PROC N=ONE
//S EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD *,SYMBOLS=JCLONLY
'&N..X' &&N R&D
// PEND
//A EXEC P
//B EXEC P,N='O''TWO'
//* sysout: 1.SYSUT2
//* |'ONE.X' &&N R&D
//* sysout: 2.SYSUT2
//* |'O'TWO.X' &&N R&D
