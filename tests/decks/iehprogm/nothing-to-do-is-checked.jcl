//* A statement that does nothing still has its operands checked.
//J JOB
// EXEC PGM=IEHPROGM
//SYSPRINT DD SYSOUT=A
//SYSIN DD *
 CATLG VOL=2311=WORK01
 UNCATLG DSNAME=1A
 BLDX INDEX=A,ENTRIES=2
//* exit: 8
//* steps: 8
//* error: 6: CATLG needs DSNAME=
//* error: 7: 1A is not a data set name
//* error: 8: BLDX does not know the operand ENTRIES
//* catalog:
