//* An unknown procedure is one error, whatever overrides it or refers
//* to it.
//J JOB
//A EXEC SROT
//S1.D DD
//S2.D DD DUMMY
//B EXEC PGM=IEFBR14,COND=(0,NE,A.S1)
//D DD DSN=*.A.S1.D
//* error: 4: there is no procedure SROT. Did you mean SORT?
//* exit: 16
