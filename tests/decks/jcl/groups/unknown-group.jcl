//* (+1) on an unknown group says how to build it.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=G(+1),DISP=(,CATLG)
//* error: 4: Build it with IEHPROGM: BLDG INDEX=G
//* exit: 16
//* steps: jcl-error
