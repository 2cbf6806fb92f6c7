//MONTH    JOB 'ACCESSIONS'
//* The month's bulletin: the documents that a deck added or changed,
//* with indexes of their own. Run it after update.jcl, on the same deck.
//*
//*     kwic360 submit jcl/accessions.jcl [--set DECK=mine.txt]
//*
//* If the deck was the last but one to be applied: --set SINCE=2
//*
//* The sample deck is for the sample master. With a NAME and no
//* DECK, the deck is decks/NAME/update.txt, or the job stops.
//         SET NAME=
//         SET DECK='decks/&NAME/update.txt'
//         SET NAME=PAPERS,SINCE=1
//MONTH    EXEC KWICACC,NAME=&NAME,DECK='&DECK',SINCE=&SINCE
//ORDER.SORTIN DD PATH='&DECK'   WITH A NAME, GIVE --set DECK=FILE TOO
