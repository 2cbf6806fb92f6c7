//* --check tells once that a collection is not there.
//J JOB
// EXEC KWICBACK,NAME=X
//* check: yes
//* exit: 16
//* error: 3: in procedure KWICBACK:
