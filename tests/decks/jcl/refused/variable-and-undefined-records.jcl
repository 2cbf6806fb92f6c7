//* RECFM V and U are refused.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DCB=(RECFM=VB,LRECL=84)
//E DD RECFM=U
//* error: 4: RECFM=VB is not supported
//* error: 5: RECFM=U is not supported
//* exit: 16
