//* Past the limit the oldest generation rolls off, and with DELETE it
//* is deleted.
//J JOB
//BUILD EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
  BLDG INDEX=G,ENTRIES=2,DELETE
//A EXEC PGM=IEFBR14
//D DD DSN=G(+3),DISP=(,CATLG)
//E DD DSN=G(+1),DISP=(,CATLG)
//F DD DSN=G(+2),DISP=(,CATLG)
//* catalog: G.G0002V00 G.G0003V00
//* log: G.G0001V00 ROLLED OFF, DELETED
