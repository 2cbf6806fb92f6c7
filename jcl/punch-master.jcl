//PUNCH    JOB 'MASTER TO CARDS'
//* Punch the master file back into a deck, to edit or to keep somewhere
//* else. Run create.jcl first.
//*
//*     kwic360 submit jcl/punch-master.jcl [--set DECK=copy.txt]
//*
//* (0) is the newest generation. DISP=SHR reads it and leaves it be.
//         SET NAME=PAPERS,DECK='master.txt'
//PUNCH    EXEC PGM=IEBPTPCH
//SYSUT1   DD DSN=&NAME..BIB(0),DISP=SHR
//SYSUT2   DD PATH='&DECK'
//SYSPRINT DD SYSOUT=A
//SYSIN    DD *
  PUNCH
/*
