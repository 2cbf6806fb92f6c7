//* Each fault of DISP has its own message.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DISP=CATLG
//E DD DISP=SHER
//F DD DISP=(,PASS,PASS)
//G DD DISP=(,KEEP,KEEP,KEEP)
//* error: 4: DISP starts with a status. Write DISP=(NEW,CATLG)
//* error: 5: Did you mean SHR?
//* error: 6: the disposition on an abend cannot be PASS
//* error: 7: is not of the form (status,disposition,on an abend)
//* exit: 16
