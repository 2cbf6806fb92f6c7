//* An output that PARM does not ask for is allowed, with a warning.
//J JOB
//A EXEC PGM=KWICB
//SYSPRINT DD DUMMY
//NEWFILE DD DUMMY
//OUTFILE DD DSN=MASTER,DISP=(NEW,CATLG)
//* warning: 3: KWICB was asked neither to list nor to write
//* warning: 6: nothing is written to OUTFILE
//* steps: 4
