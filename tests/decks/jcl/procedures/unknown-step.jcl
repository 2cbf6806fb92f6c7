//* An override names a step of the procedure.
//J JOB
//A EXEC SORT,PARM.GO=X
//SROT.SORTIN DD DUMMY
//B EXEC PGM=SORT
//SORT.SORTIN DD DUMMY
//* error: 3: the procedure has no step GO. It has SORT.
//* error: 4: the procedure has no step SROT. Did you mean SORT?
//* error: 6: this EXEC has no procedure step to name
//* exit: 16
