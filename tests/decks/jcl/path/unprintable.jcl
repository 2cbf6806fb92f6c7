//* A path is printable. This one has a soft hyphen.
//J JOB
//A EXEC PGM=IEFBR14
//D DD PATH='a­b'
//* error: 4: this path has a character that cannot be printed
//* exit: 16
