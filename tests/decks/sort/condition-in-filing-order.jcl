//* An AQ comparison ignores case and accents.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
Perú
PERA
peru
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 SORT FIELDS=COPY
 INCLUDE COND=(1,4,AQ,EQ,C'PERU')
//* steps: 0
//* sysout: 1.SORTOUT
//* |Perú
//* |peru
