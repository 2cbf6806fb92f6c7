//* A flag in column 72 makes the next card a remark.
//J JOB
//A EXEC PGM=IEFBR14 A REMARK                                          X
//  THAT GOES ON
//* steps: 0
