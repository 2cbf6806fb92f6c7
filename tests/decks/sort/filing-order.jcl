//* Without ALTSEQ, AQ ignores case and accents, and puts Ñ after N.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
O
ña
nz
Ác
ab
AA
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=(1,2,AQ,A)
//* steps: 0
//* sysout: 1.SORTOUT
//* |AA
//* |ab
//* |Ác
//* |nz
//* |ña
//* |O
