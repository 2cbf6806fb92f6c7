//KWICBACK PROC NAME=
//* Delete the newest generation of the collection NAME's five files, in
//* one step. Naming (-1) makes it a JCL error if there is none to go
//* back to.
//*
//UNDO     EXEC PGM=IEFBR14
//BIB      DD DSN=&NAME..BIB(0),DISP=(OLD,DELETE)
//         DD DSN=&NAME..BIB(-1),DISP=SHR
//AUT      DD DSN=&NAME..AUT(0),DISP=(OLD,DELETE)
//         DD DSN=&NAME..AUT(-1),DISP=SHR
//DESC     DD DSN=&NAME..DESC(0),DISP=(OLD,DELETE)
//         DD DSN=&NAME..DESC(-1),DISP=SHR
//KWOC     DD DSN=&NAME..KWOC(0),DISP=(OLD,DELETE)
//         DD DSN=&NAME..KWOC(-1),DISP=SHR
//KWIC     DD DSN=&NAME..KWIC(0),DISP=(OLD,DELETE)
//         DD DSN=&NAME..KWIC(-1),DISP=SHR
