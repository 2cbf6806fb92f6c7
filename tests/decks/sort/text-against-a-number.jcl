//* Text is not compared with a number.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=COPY
 INCLUDE COND=(1,1,CH,EQ,5)
//* exit: 16
//* steps: 16
//* error: 10: compares text with a number
