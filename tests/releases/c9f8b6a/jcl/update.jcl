//UPDATE   JOB 'MONTHLY UPDATE'
//* Apply a deck to the master file and the four index files. Either all
//* five get a new generation, or none does. Run create.jcl first.
//*
//*     kwic360 submit jcl/update.jcl [--set DECK=mine.txt]
//*
//* decks/update.txt has one change of each kind:
//*   00021, 00022   new documents
//*   00006          one card replaced: its second descriptor
//*   00008          a D card alone withdraws the document
//*   00014          a D card with other cards replaces it whole
//         SET NAME=PAPERS,DECK='decks/update.txt'
//UPDATE   EXEC KWICUPD,NAME=&NAME,DECK='&DECK'
