//TAPE     JOB 'A UNISIST TAPE',COND=(4,LT)
//* Enter some DOCPAL records, write them to unisist.iso as a UNISIST
//* tape, and bring that back to DOCPAL's field cards in docpal.txt.
//*
//*     kwic360 submit jcl/unisist.jcl
//*     kwic360 list unisist.iso
//*
//* Each ISOCONV lists the control cards that it used. The totals of OUT
//* name field 63, the library's own number, which no card carries.
//         SET RECORDS='decks/docpal.txt'
//ENTER    EXEC PGM=ENTRY,PARM='BASE=DOCPAL'
//NEWIN    DD PATH='&RECORDS'
//OUTFILE  DD DSN=&&DOCPAL,DISP=(NEW,PASS)
//SYSPRINT DD SYSOUT=A
//OUT      EXEC PGM=ISOCONV,PARM=(BASE=DOCPAL,INTO=UNISIST,TO=ISO)
//NEWFILE  DD DSN=&&DOCPAL,DISP=(OLD,DELETE)
//OUTFILE  DD PATH='unisist.iso',FILEDATA=BINARY
//SYSPRINT DD SYSOUT=A
//BACK     EXEC PGM=ISOCONV,PARM=(INTO=DOCPAL,TO=FIELDS)
//NEWFILE  DD PATH='unisist.iso',FILEDATA=BINARY
//OUTFILE  DD PATH='docpal.txt'
//SYSPRINT DD SYSOUT=A
