//UPDATE   JOB 'MONTHLY UPDATE'
//* Apply a deck to the master file and the four index files. Each of
//* them gets a new generation, or none does. Run create.jcl first.
//*
//*     kwic360 submit jcl/update.jcl
//*     kwic360 submit jcl/update.jcl --set NAME=LIB --set DECK=may.txt
//*
//* decks/update.txt has one change of each kind:
//*   00021, 00022   new documents
//*   00006          one card replaced: its second descriptor
//*   00008          a D card alone withdraws the document
//*   00014          a D card with other cards replaces it whole
//*
//* The sample deck is for the sample master. With a NAME and no
//* DECK, the deck is decks/NAME/update.txt, or the job stops.
//         SET NAME=
//         SET DECK='decks/&NAME/update.txt'
//         SET NAME=PAPERS
//UPDATE   EXEC KWICUPD,NAME=&NAME,DECK='&DECK'
//ORDER.SORTIN DD PATH='&DECK'   WITH A NAME, GIVE --set DECK=FILE TOO
