//* --check runs nothing, yet knows what earlier steps and jobs would
//* have made.
//J JOB
//BUILD EXEC PGM=IEHPROGM
//SYSPRINT DD DUMMY
//SYSIN DD *
  BLDG INDEX=G,ENTRIES=2
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=G(+1),DISP=(,CATLG)
//SYSUT1 DD *
ONE
//K JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT1 DD DSN=G(0),DISP=SHR
//SYSUT2 DD PATH='out.txt'
//B EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD PATH='out.txt'
//* check: yes
//* steps: checked checked checked checked
//* catalog:
