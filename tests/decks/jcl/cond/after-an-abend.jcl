//* After an abend only EVEN and ONLY steps run, if their tests allow.
//* The abend has no code to test.
//J JOB
//OK EXEC PGM=IEFBR14
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT1 DD DSN=&&LIB(NONE),DISP=MOD
//SYSUT2 DD DUMMY
//B EXEC PGM=IEFBR14
//C EXEC PGM=IEFBR14,COND=EVEN
//D EXEC PGM=IEFBR14,COND=ONLY
//E EXEC PGM=IEFBR14,COND=((0,EQ,OK),EVEN)
//F EXEC PGM=IEFBR14,COND=(ONLY,(0,LE,A))
//* error: has no member NONE
//* exit: 16
//* steps: 0 S013 skipped 0 0 skipped 0
//* log: IEF450I J A
