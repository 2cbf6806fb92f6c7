//PAPERS   JOB 'FIVE INDEXES'
//* The bibliography and the four indexes of twenty well-known papers.
//* Run it from the folder that holds jcl/ and decks/:
//*
//*     kwic360 submit jcl/papers.jcl
//*
//* A job is a list of steps. EXEC names a step's program, and each DD
//* after it connects one of that program's files to something real.
//*
//* A symbol's value may be changed from outside, so this indexes a deck
//* of your own:  kwic360 submit jcl/papers.jcl --set DECK=mine.txt
//         SET DECK='decks/papers.txt'
//*
//* Put the cards in order: by reference (12 columns from 61), then by
//* class (column 75), then by sequence number (73-74). A name that
//* starts with && lasts for this job only; PASS hands it to a later
//* step.
//ORDER    EXEC SORT
//SORTIN   DD PATH='&DECK'
//SORTOUT  DD DSN=&&CARDS,DISP=(NEW,PASS)
//SYSIN    DD *
  SORT FIELDS=(61,12,CH,A,75,1,CH,A,73,2,CH,A)
/*
//* KWICA checks the cards and writes the five files that PARM asks for.
//* A KWIC line will have 24 columns before its keyword and 40 from it
//* on. COND=(8,LT) reads "skip this step if 8 is less than the code of
//* an earlier one": code 8 only means that a document was left out.
//INDEX    EXEC PGM=KWICA,COND=(8,LT),
//             PARM='BIB,AUT,DESC,KWOC,KWIC,PC=24,FC=40,NOLIST'
//NEWIN    DD DSN=&&CARDS,DISP=(OLD,DELETE)
//STOPFIL  DD PATH='decks/stop-english.txt'
//BIBFILE  DD DSN=&&BIB,DISP=(NEW,PASS)
//AUTFILE  DD DSN=&&AUT,DISP=(NEW,PASS)
//DESFIL   DD DSN=&&DES,DISP=(NEW,PASS)
//KWOCFIL  DD DSN=&&KWOC,DISP=(NEW,PASS)
//KWICFIL  DD DSN=&&KWIC,DISP=(NEW,PASS)
//SYSPRINT DD SYSOUT=A
//*
//* The bibliography: authors, titles, imprints and synopses. Each
//* SYSOUT becomes a text file in the job's folder under spool/.
//BIBLIO   EXEC PGM=KWICB,PARM='NEW,P1,P2,P3,P5',COND=(8,LT)
//NEWFILE  DD DSN=&&BIB,DISP=(OLD,DELETE)
//SYSPRINT DD SYSOUT=A
//*
//* Authors, descriptors and title words have records of one kind. Each
//* file is sorted on its term and reference (bytes 1-72), and listed by
//* KWICC. A sort may write over its own input.
//SORTAUT  EXEC SORT,COND=(8,LT)
//SORTIN   DD DSN=&&AUT,DISP=(OLD,PASS)
//SORTOUT  DD DSN=&&AUT,DISP=(OLD,PASS)
//SYSIN    DD *
  SORT FIELDS=(1,72,CH,A)
/*
//AUTHORS  EXEC PGM=KWICC,PARM='NEW,LSIZE=79,TITLE=AUTHORS',COND=(8,LT)
//NEWFILE  DD DSN=&&AUT,DISP=(OLD,DELETE)
//SYSPRINT DD SYSOUT=A
//*
//SORTDES  EXEC SORT,COND=(8,LT)
//SORTIN   DD DSN=&&DES,DISP=(OLD,PASS)
//SORTOUT  DD DSN=&&DES,DISP=(OLD,PASS)
//SYSIN    DD *
  SORT FIELDS=(1,72,CH,A)
/*
//SUBJECTS EXEC PGM=KWICC,PARM='NEW,LSIZE=79,TITLE=SUBJECTS',
//             COND=(8,LT)
//NEWFILE  DD DSN=&&DES,DISP=(OLD,DELETE)
//SYSPRINT DD SYSOUT=A
//*
//SORTKWOC EXEC SORT,COND=(8,LT)
//SORTIN   DD DSN=&&KWOC,DISP=(OLD,PASS)
//SORTOUT  DD DSN=&&KWOC,DISP=(OLD,PASS)
//SYSIN    DD *
  SORT FIELDS=(1,72,CH,A)
/*
//KWOC     EXEC PGM=KWICC,PARM='NEW,LSIZE=79',COND=(8,LT)
//NEWFILE  DD DSN=&&KWOC,DISP=(OLD,DELETE)
//SYSPRINT DD SYSOUT=A
//*
//* A KWIC record's keyword starts in byte 27+PC, and FC bytes follow.
//* KWICD must be given the same PC and FC as KWICA.
//SORTKWIC EXEC SORT,COND=(8,LT)
//SORTIN   DD DSN=&&KWIC,DISP=(OLD,PASS)
//SORTOUT  DD DSN=&&KWIC,DISP=(OLD,PASS)
//SYSIN    DD *
  SORT FIELDS=(51,40,CH,A)
/*
//KWIC     EXEC PGM=KWICD,PARM='NEW,PC=24,FC=40',COND=(8,LT)
//NEWFILE  DD DSN=&&KWIC,DISP=(OLD,DELETE)
//SYSPRINT DD SYSOUT=A
