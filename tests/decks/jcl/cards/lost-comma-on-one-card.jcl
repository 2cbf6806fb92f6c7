//* A comma is lost after a parenthesis.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DISP=(,CATLG)DSN=ONE
//* error: 4: a comma is missing here. Add it.
//* exit: 16
