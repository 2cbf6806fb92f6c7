//* Read as sequential, a library is its directory: the bytes in use,
//* then each name and its place, then an entry of all ones.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=L(ZULU),DISP=(,CATLG)
//SYSUT1 DD *
Z1
Z2
Z3
// EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD DSN=L(ALFA),DISP=OLD
//SYSUT1 DD *
A1
// EXEC PGM=IEBPTPCH
//SYSPRINT DD DUMMY
//SYSUT2 DD SYSOUT=A
//SYSUT1 DD DSN=L,DISP=SHR,DCB=(RECFM=U,BLKSIZE=256)
//SYSIN DD *
 PRINT TYPORG=PS
 RECORD FIELD=(2,1,XE,1),FIELD=(8,3,,6),FIELD=(4,11,XE,14),
   FIELD=(8,15,,23),FIELD=(4,23,XE,31),FIELD=(13,27,XE,40)
//* sysout: 3.SYSUT2
//* |                                                                                                              PAGE 0001
//* |0026 ALFA    00000200 ZULU    00000100 FFFFFFFFFFFFFFFF0000000000
