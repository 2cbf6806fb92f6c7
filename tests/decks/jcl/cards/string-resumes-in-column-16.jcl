//* A quoted string runs to column 71 and resumes in column 16.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD                                                  PATH='long
//             er.txt'
//SYSUT1 DD *
ONE
//* file: longer.txt
//* |ONE
