//CREATE   JOB 'NEW MASTER'
//* Start a master, and load its first documents. Run this once.
//*
//*     kwic360 submit jcl/create.jcl
//*     kwic360 ds list
//*
//* For your own: --set NAME=LIBRARY --set DECK=mine.txt
//         SET NAME=PAPERS,DECK='decks/papers.txt'
//         SET STOP='decks/stop-english.txt',GENS=6
//*
//* KWICNEW catalogs the stop list and builds five empty groups, each to
//* keep GENS generations. The first load is then an update like any
//* other. If it fails, mend the cards and give them to update.jcl.
//START    EXEC KWICNEW,NAME=&NAME,STOP='&STOP',GENS=&GENS
//LOAD     EXEC KWICUPD,NAME=&NAME,DECK='&DECK'
