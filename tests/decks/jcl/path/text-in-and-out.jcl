//* A text file is read and written as lines. The output is replaced,
//* and no file is deleted.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT1 DD PATH='in.txt',DISP=(OLD,DELETE)
//SYSUT2 DD PATH='out.txt',FILEDATA=TEXT,DISP=(MOD,DELETE)
//* given: in.txt
//* |Año
//* given: out.txt
//* |OLD
//* file: out.txt
//* |Año
//* file: in.txt
//* |Año
//* warning: 7: in.txt is not deleted
//* warning: 8: out.txt is not deleted
