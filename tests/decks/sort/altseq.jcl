//* ALTSEQ moves the bytes that it names, and leaves the rest in EBCDIC order.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
$
Z
z
1
A
2
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,AQ,A)
 ALTSEQ CODE=(5BEA,F141)
//* steps: 0
//* sysout: 1.SORTOUT
//* |1
//* |z
//* |A
//* |Z
//* |$
//* |2
