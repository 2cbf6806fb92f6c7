//* A path names a file, of text or of records.
//J JOB
//A EXEC PGM=IEFBR14
//D DD PATH=''
//E DD PATH='.'
//F DD PATH='a',FILEDATA=RECORD
//* error: 4: a path has 1 to 1,024 characters
//* error: 5: is not an ordinary file
//* error: 6: FILEDATA cannot be RECORD. Use TEXT, BINARY.
//* exit: 16
