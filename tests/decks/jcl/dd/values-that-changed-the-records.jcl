//* Each ignored value that could change a result has a warning.
//J JOB
// EXEC PGM=IEFBR14
//D1 DD DCB=DSORG=IS
//D2 DD DSNTYPE=PIPE
//D3 DD DATACLAS=CARDS
//D4 DD DCB=KEYLEN=8
//D5 DD DCB=OPTCD=Q
//D6 DD DCB=OPTCD=J
//D7 DD DCB=TRTCH=ET
//D8 DD DCB=MODE=C
//D9 DD LABEL=(,AL)
//D10 DD LABEL=(,SL,PASSWORD)
//D11 DD VOL=(,,2)
//* warning: 4: DSORG=IS
//* warning: 5: DSNTYPE=PIPE
//* warning: 6: DATACLAS=CARDS
//* warning: 7: KEYLEN=8
//* warning: 8: OPTCD=Q
//* warning: 9: OPTCD=J
//* warning: 10: TRTCH=ET
//* warning: 11: MODE=C
//* warning: 12: LABEL=(,AL)
//* warning: 13: LABEL=(,SL,PASSWORD)
//* warning: 14: VOL=(,,2)
