//* A tab has no column, and the step that it spoils still takes its
//* DDs.
//J JOB
//A	EXEC	PGM=IEFBR14
//D DD DUMMY
//* error: 4: a tab has no column on a card. Replace it with blanks.
//* exit: 16
