//* A bad number is an error while STOPAFT still wants records.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
2
1
*
3
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=COPY,STOPAFT=2
 INCLUDE COND=(1,1,ZD,GT,1)
//* exit: 16
//* steps: 16
//* error: 8: SORTIN record 3: byte 1 holds X'5C'
