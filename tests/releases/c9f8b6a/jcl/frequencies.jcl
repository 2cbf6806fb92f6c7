//COUNT    JOB 'WORD FREQUENCIES',COND=(8,LT)
//* The words of the titles, most frequent first: the way to find what
//* belongs in a stop list.
//*
//*     kwic360 submit jcl/frequencies.jcl [--set DECK=mine.txt]
//*
//         SET DECK='decks/papers.txt'
//ORDER    EXEC SORT
//SORTIN   DD PATH='&DECK'
//SORTOUT  DD DSN=&&CARDS,DISP=(NEW,PASS)
//SYSIN    DD *
  SORT FIELDS=(61,12,CH,A,75,1,CH,A,73,2,CH,A)
/*
//WORDS    EXEC PGM=KWICA,PARM=KWOC
//NEWIN    DD DSN=&&CARDS,DISP=(OLD,DELETE)
//STOPFIL  DD PATH='decks/stop-english.txt'
//KWOCFIL  DD DSN=&&KWOC,DISP=(NEW,PASS)
//SYSPRINT DD SYSOUT=A
//SORTKWOC EXEC SORT
//SORTIN   DD DSN=&&KWOC,DISP=(OLD,DELETE)
//SORTOUT  DD DSN=&&SORTED,DISP=(NEW,PASS)
//SYSIN    DD *
  SORT FIELDS=(1,72,CH,A)
/*
//* STAT writes a record for each word: the word in bytes 1-60, and the
//* number of its documents in 61-64, as packed decimal.
//TALLY    EXEC PGM=KWICC,PARM=STAT
//NEWFILE  DD DSN=&&SORTED,DISP=(OLD,DELETE)
//STATFIL  DD DSN=&&STAT,DISP=(NEW,PASS)
//SYSPRINT DD SYSOUT=A
//* PD compares packed numbers, and D puts the largest first.
//RANK     EXEC SORT
//SORTIN   DD DSN=&&STAT,DISP=(OLD,DELETE)
//SORTOUT  DD DSN=&&RANKED,DISP=(NEW,PASS)
//SYSIN    DD *
  SORT FIELDS=(61,4,PD,D,1,60,CH,A)
/*
//* A FIELD is (length,position,conversion,column). PZ turns the four
//* packed bytes into seven digits.
//PRINT    EXEC PGM=IEBPTPCH
//SYSUT1   DD DSN=&&RANKED,DISP=(OLD,DELETE)
//SYSUT2   DD SYSOUT=A
//SYSPRINT DD SYSOUT=A
//SYSIN    DD *
  PRINT MAXFLDS=2
  TITLE ITEM=('DOCUMENTS',1),ITEM=('WORD',12)
  RECORD FIELD=(4,61,PZ,3),FIELD=(60,1,,12)
/*
