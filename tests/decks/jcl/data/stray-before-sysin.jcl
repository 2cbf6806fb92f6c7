//* Stray data does not take the place of a SYSIN that comes after it.
//J JOB
//A EXEC PGM=IEBGENER
A REMARK
//SYSIN DD DUMMY
//* error: 4: this data belongs to no DD. Put a DD * before it
//* exit: 16
