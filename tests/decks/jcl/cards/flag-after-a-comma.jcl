//* The flag that early systems asked for may follow a comma.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=ONE,                                                        X00000400
//             DISP=(,CATLG)                                            00000500
//* catalog: ONE
