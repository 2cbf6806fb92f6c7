//* A tab has no column on a card.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD PATH='sort.txt'
//* exit: 16
//* steps: 16
//* error: sort.txt:1: column 1: a tab has no column
//* error: 1 line that cannot be punched
//* given: sort.txt
//* |	SORT FIELDS=COPY
