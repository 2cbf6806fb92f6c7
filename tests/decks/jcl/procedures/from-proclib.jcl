//* --proclib adds procedures, and its SORT is found before ours.
//J JOB
//A EXEC SORT,N=ONE
//* proclib: procs
//* given: procs/sort.jcl
//* |//SORT PROC N=
//* |//S EXEC PGM=IEFBR14
//* |//D DD DSN=&N,DISP=(,CATLG)
//* catalog: ONE
