//CARDS    JOB 'CARISPLAN CARDS',COND=(4,LT)
//* Enter and check some CARISPLAN record cards, correct them, and write
//* the corrected field cards to carisplan.txt.
//*
//*     kwic360 submit jcl/carisplan.jcl
//*     kwic360 check carisplan.txt
//*
//* ENTER ends with code 4, since two fields of card 00104 look wrong.
//* CORRECT mends them, and lists each field before and after. Give
//* --set CARDS=mine.txt --set CHANGES=changes.txt for cards of your own.
//         SET CARDS='decks/carisplan-cards.txt'
//         SET CHANGES='decks/carisplan-changes.txt'
//ENTER    EXEC PGM=ENTRY,PARM='BASE=CARISPLAN'
//NEWIN    DD PATH='&CARDS'
//OUTFILE  DD DSN=&&ENTERED,DISP=(NEW,PASS)
//SYSPRINT DD SYSOUT=A
//* If any transaction is wrong, nothing is written.
//CORRECT  EXEC PGM=MODIFY,PARM='BASE=CARISPLAN'
//OLDFILE  DD DSN=&&ENTERED,DISP=(OLD,DELETE)
//NEWIN    DD PATH='&CHANGES'
//OUTFILE  DD PATH='carisplan.txt'
//SYSPRINT DD SYSOUT=A
