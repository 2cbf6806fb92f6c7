//* An error names the file that the card came from, and its line there.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD PATH='sort.txt'
//* exit: 16
//* steps: 16
//* error: sort.txt:2: the order cannot be X
//* given: sort.txt
//* |* BY NAME
//* | SORT FIELDS=(1,1,CH,X)
