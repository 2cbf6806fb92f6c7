//* A FIELD is by default 80 bytes, from position 1, to position 1.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A------------------------------------------------------------------------------Z
//SYSUT2 DD DSN=OUT,DISP=(,CATLG)
//SYSIN DD *
 RECORD FIELD=(,,,3),FIELD=(1)
//* steps: 0
//* data: OUT
//* |A A------------------------------------------------------------------------------Z
