//* A data set gets plain cards, where OS/360 gave 81 bytes.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD DUMMY
//SYSUT2 DD DSN=CARDS,DISP=(,CATLG)
//SYSUT1 DD *
CARD
//SYSIN DD *
 PUNCH
//* warning: 5: On OS/360 a record had 81
//* data: CARDS
//* |CARD
