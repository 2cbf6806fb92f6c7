//* A data set name cannot be a path.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN='../OUT'
//E DD DSN=A.NINECHARS
//F DD DSN=LIB(NINECHARS)
//G DD DSN=AAAAAAAA.BBBBBBBB.CCCCCCCC.DDDDDDDD.EEEEEEE.F
//* error: 4: is not a data set name
//* error: 5: Write words of 1-8 letters
//* error: 6: In parentheses goes a member
//* error: 7: 44 at most
//* exit: 16
