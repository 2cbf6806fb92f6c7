//PUNCH    JOB 'MASTER TO CARDS'
//* Punch the master file back into a deck, to read or to keep
//* somewhere else. The file OUT is replaced. Run create.jcl first.
//*
//*     kwic360 submit jcl/punch-master.jcl [--set OUT=copy.txt]
//*
//* (0) is the newest generation. DISP=SHR reads it and leaves it be.
//         SET NAME=PAPERS,OUT='master.txt'
//PUNCH    EXEC PGM=IEBPTPCH
//SYSUT1   DD DSN=&NAME..BIB(0),DISP=SHR
//SYSUT2   DD PATH='&OUT'
//SYSPRINT DD SYSOUT=A
//SYSIN    DD *
  PUNCH
/*
