//* An error in one of our procedures starts at the user's EXEC, and
//* each cause has one message.
//J JOB
// EXEC KWICUPD
//* exit: 16
//* error: 4: the symbol DECK is empty
//* error: 4: in procedure KWICUPD:
