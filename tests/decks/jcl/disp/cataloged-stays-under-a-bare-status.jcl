//* What a step has cataloged is kept by a later DISP=SHR.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=ONE,DISP=(,CATLG)
//B EXEC PGM=IEFBR14
//D DD DSN=ONE,DISP=SHR
//* catalog: ONE
