//* A reference needs an earlier step, its DD, and a data set there.
//J JOB
//A EXEC PGM=IEFBR14
//OUT DD SYSOUT=A
//B EXEC PGM=IEFBR14
//D DD DSN=*.X.OUT
//E DD DSN=*.A.OUTT
//F DD DCB=*.NONE
//G DD DSN=*.A.OUT
//* error: 6: there is no earlier step X
//* error: 7: A has no DD OUTT. Did you mean OUT?
//* error: 8: this step has no DD NONE
//* error: 9: that DD is SYSOUT or in-stream data
//* exit: 16
