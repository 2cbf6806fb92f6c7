//MONTH    JOB 'ACCESSIONS'
//* The month's bulletin: the documents that a deck added or changed,
//* with indexes of their own. Run it after update.jcl, on the same deck.
//*
//*     kwic360 submit jcl/accessions.jcl [--set DECK=mine.txt]
//*
//         SET NAME=PAPERS,DECK='decks/update.txt'
//MONTH    EXEC KWICACC,NAME=&NAME,DECK='&DECK'
