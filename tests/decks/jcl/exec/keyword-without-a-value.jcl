//* A keyword has an equals sign and a value, and a positional operand
//* has neither.
//J JOB
//A EXEC PGM=IEFBR14,PARM
//D DD SYSOUT
//E DD DCB=(LRECL)
//F DD DUMMY=YES
//B EXEC SORT,FAST
//* error: 4: PARM needs a value
//* error: 5: SYSOUT needs a value
//* error: 6: LRECL needs a value
//* error: 7: DUMMY takes no value
//* error: 8: FAST needs a value
//* exit: 16
