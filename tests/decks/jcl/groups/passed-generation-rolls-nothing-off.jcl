//* A generation that is passed and never kept leaves its group as it
//* was.
//J JOB
//BUILD EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
  BLDG INDEX=G,ENTRIES=1,DELETE
//A EXEC PGM=IEFBR14
//D DD DSN=G(+1),DISP=(,CATLG)
//E DD DSN=G(+2),DISP=(,PASS)
//* catalog: G.G0001V00
