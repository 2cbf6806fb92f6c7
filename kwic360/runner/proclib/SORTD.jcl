//SORTD    PROC
//* The sort that the job of 1972 calls. It is the same as SORT.
//SORT     EXEC PGM=IERRCO00
//SYSOUT   DD SYSOUT=A
