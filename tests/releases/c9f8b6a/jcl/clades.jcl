//CLADES   JOB 'SANTIAGO 1972',COND=(8,LT)
//* The five indexes of the ten citations with which CLADES, the United
//* Nations documentation centre in Santiago, showed KWIC/360 in 1972.
//* The lines have the widths that they had then.
//*
//*     kwic360 submit jcl/clades.jcl
//*
//* papers.jcl spells out every step. This job shows a procedure, which
//* is written once and called three times. COND on the JOB card ends
//* the job after any code above 8.
//*
//LIST     PROC FILE=,HEAD=
//SORT     EXEC PGM=SORT
//SYSOUT   DD DUMMY
//SORTIN   DD DSN=&FILE,DISP=(OLD,DELETE)
//SORTOUT  DD DSN=&&SORTED,DISP=(NEW,PASS)
//SYSIN    DD *
  SORT FIELDS=(1,72,CH,A)
/*
//PRINT    EXEC PGM=KWICC,PARM='NEW,LSIZE=68,TITLE=&HEAD'
//NEWFILE  DD DSN=&&SORTED,DISP=(OLD,DELETE)
//SYSPRINT DD SYSOUT=A
//         PEND
//*
//ORDER    EXEC SORTD
//SORT.SORTIN  DD PATH='decks/clades.txt'
//SORT.SORTOUT DD DSN=&&CARDS,DISP=(NEW,PASS)
//SORT.SYSIN   DD *
  SORT FIELDS=(61,12,CH,A,75,1,CH,A,73,2,CH,A)
/*
//* NUM lets a word that starts with a digit be a keyword. Without
//* NOLIST, KWICA also prints the KWIC lines, in order of document.
//INDEX    EXEC PGM=KWICA,PARM='BIB,AUT,DESC,KWOC,KWIC,NUM,PC=18,FC=99'
//NEWIN    DD DSN=&&CARDS,DISP=(OLD,DELETE)
//STOPFIL  DD PATH='decks/stop-spanish.txt'
//BIBFILE  DD DSN=&&BIB,DISP=(NEW,PASS)
//AUTFILE  DD DSN=&&AUT,DISP=(NEW,PASS)
//DESFIL   DD DSN=&&DES,DISP=(NEW,PASS)
//KWOCFIL  DD DSN=&&KWOC,DISP=(NEW,PASS)
//KWICFIL  DD DSN=&&KWIC,DISP=(NEW,PASS)
//SYSPRINT DD SYSOUT=A
//*
//BIBLIO   EXEC PGM=KWICB,PARM='NEW,P1,P2,P3,P4,TITLE=BIBLIOGRAFIA'
//NEWFILE  DD DSN=&&BIB,DISP=(OLD,DELETE)
//SYSPRINT DD SYSOUT=A
//*
//AUTHORS  EXEC LIST,FILE=&&AUT,HEAD='INDICE DE AUTORES'
//SUBJECTS EXEC LIST,FILE=&&DES,HEAD='INDICE DE MATERIAS'
//KWOC     EXEC LIST,FILE=&&KWOC,HEAD='INDICE KWOC'
//*
//* With PC=18, the keyword starts in byte 45.
//SORTKWIC EXEC SORTD
//SORT.SORTIN  DD DSN=&&KWIC,DISP=(OLD,DELETE)
//SORT.SORTOUT DD DSN=&&SORTED,DISP=(NEW,PASS)
//SORT.SYSIN   DD *
  SORT FIELDS=(45,99,CH,A)
/*
//KWIC     EXEC PGM=KWICD,PARM='NEW,PC=18,FC=99,TITLE=INDICE KWIC'
//NEWFILE  DD DSN=&&SORTED,DISP=(OLD,DELETE)
//SYSPRINT DD SYSOUT=A
