//STANDING JOB 'STANDING SEARCHES',COND=(4,LT)
//* Run each reader's standing search over the month's accessions, and
//* make a bibliography and a KWIC index of all that they find. Run it
//* after update.jcl, on the same deck.
//*
//*     kwic360 submit jcl/standing.jcl [--set DECK=mine.txt]
//*
//* The sample deck is for the sample master. With a NAME and no
//* DECK, the deck is decks/NAME/update.txt, or the job stops.
//         SET NAME=
//         SET DECK='decks/&NAME/update.txt'
//         SET NAME=PAPERS,SINCE=1
//ORDER    EXEC SORT
//SORTIN   DD PATH='&DECK'   WITH A NAME, GIVE --set DECK=FILE TOO
//SORTOUT  DD DSN=&&DECK,DISP=(NEW,PASS)
//SYSIN    DD *
  SORT FIELDS=(61,12,CH,A,75,1,CH,A,73,2,CH,A)
  OMIT COND=(75,1,CH,EQ,C'D')
/*
//* The deck may hold single cards. CHGFILE gets their whole documents.
//SELECT   EXEC PGM=KWICB,PARM=MER
//NEWFILE  DD DSN=&&DECK,DISP=(OLD,DELETE)
//CUMFILE  DD DSN=&NAME..BIB(0),DISP=SHR
//OUTFILE  DD DUMMY
//CHGFILE  DD DSN=&&TOUCHED,DISP=(NEW,PASS)
//SYSPRINT DD DUMMY
//* Keep those that differ from what they were SINCE generations ago.
//COMPARE  EXEC PGM=KWICB,PARM='MER,SINCE=&SINCE'
//NEWFILE  DD DSN=&&TOUCHED,DISP=(OLD,DELETE)
//CUMFILE  DD DSN=&NAME..BIB(0),DISP=SHR
//OUTFILE  DD DUMMY
//CHGFILE  DD DSN=&&MONTH,DISP=(NEW,PASS)
//SYSPRINT DD SYSOUT=A
//* A search or a group has a name from column 1 and a colon. A card
//* that starts with a blank continues it. Each search gets its own page.
//SEARCH   EXEC PGM=KWICQ,PARM='TITLE=NEW THIS MONTH'
//NEWFILE  DD DSN=&&MONTH,DISP=(OLD,DELETE)
//HITFILE  DD DSN=&&HITS,DISP=(NEW,PASS)
//SYSPRINT DD SYSOUT=A
//ANYFILE  DD *
DOCUMENTATION: /INDEXING/ /INFORMATION RETRIEVAL/ /CITATION$/
/*
//SYSIN    DD *
LIBRARY: ANY DOCUMENTATION AND NOT HYPERTEXT
COMPUTER CENTRE: (OPERATING SYSTEMS OR TEXT TITLE = COMPUT$)
    AND TEXT YEAR >= 1970
/*
//* The hits are cards, so the other programs take them as they are.
//BIBLIO   EXEC PGM=KWICB,PARM='NEW,P1,P2,P3,P4,TITLE=SELECTED PAPERS'
//NEWFILE  DD DSN=&&HITS,DISP=(OLD,PASS)
//SYSPRINT DD SYSOUT=A
//INDEX    EXEC PGM=KWICA,PARM='KWIC,NOLIST'
//NEWIN    DD DSN=&&HITS,DISP=(OLD,DELETE)
//STOPFIL  DD DSN=&NAME..STOP,DISP=SHR
//KWICFIL  DD DSN=&&KWIC,DISP=(NEW,PASS)
//SYSPRINT DD SYSOUT=A
//SORTKWIC EXEC SORT
//SORTIN   DD DSN=&&KWIC,DISP=(OLD,DELETE)
//SORTOUT  DD DSN=&&SORTED,DISP=(NEW,PASS)
//SYSIN    DD *
  SORT FIELDS=(50,36,CH,A)
/*
//KWIC     EXEC PGM=KWICD,PARM=NEW
//NEWFILE  DD DSN=&&SORTED,DISP=(OLD,DELETE)
//SYSPRINT DD SYSOUT=A
