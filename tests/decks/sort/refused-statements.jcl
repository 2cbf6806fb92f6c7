//* Statements that would change the result are refused by name.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,1,CH,A)
 INREC FIELDS=(1,5)
 OUTREC FIELDS=(1,5,
   9,2)
 OUTFIL FNAMES=A
 JOINKEYS FILE=F1
 MODS E15=(A,9)
 SUM FIELDS=(5,2,PD)
//* exit: 16
//* steps: 16
//* error: 10: INREC is not supported
//* error: 11: OUTREC is not supported
//* error: 13: OUTFIL is not supported
//* error: 14: JOINKEYS is not supported
//* error: 15: MODS is not supported
//* error: 16: SUM of fields is not supported
