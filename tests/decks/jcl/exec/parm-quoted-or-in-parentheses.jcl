//* PARM reaches the program alike in quotes, in parentheses or bare.
//J JOB
//P PROC
//S EXEC PGM=KWICB
//SYSPRINT DD DUMMY
//NEWFILE DD DUMMY
// PEND
//A EXEC P,PARM='NEW,PSIZE=1'
//B EXEC P,PARM=(NEW,
//  'PSIZE=1')
//C EXEC P,PARM=ODD
//* error: 8: PSIZE must be from
//* error: 10: PSIZE must be from
//* error: 11: KWICB does not know the parameter ODD
//* exit: 12
//* steps: 12 12 12
