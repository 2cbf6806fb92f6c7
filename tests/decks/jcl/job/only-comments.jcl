//* A deck of comments has no job.
//* exit: 16
//* error: 1: the deck has no job
