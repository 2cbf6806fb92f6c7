//* A literal runs to column 71, and resumes in column 16.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
                                                RECORD FIELD=(9,'IT''S X
               A, b')
//* steps: 0
//* sysout: 1.SYSUT2
//* |IT'S A, b
