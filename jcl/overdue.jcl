//OVERDUE  JOB 'OVERDUE LOANS',COND=(4,LT)
//* The overdue loans, by borrower and call number, with the fines at
//* 0.15 a day. It follows a job that the ILO's library ran in MINISIS.
//*
//*     kwic360 submit jcl/overdue.jcl
//*     kwic360 submit jcl/overdue.jcl --set DAY=19790401
//         SET DAY=19790430
//         SET LOANS='decks/loans.txt',BASE='decks/loans.toml'
//ENTER    EXEC PGM=ENTRY
//BASE     DD PATH='&BASE'
//NEWIN    DD PATH='&LOANS'
//OUTFILE  DD DSN=&&LOANS,DISP=(NEW,PASS)
//SYSPRINT DD SYSOUT=A
//SEARCH   EXEC PGM=KWICQ,PARM=NOLIST
//BASE     DD PATH='&BASE'
//NEWFILE  DD DSN=&&LOANS,DISP=(OLD,DELETE)
//HITFILE  DD DSN=&&LATE,DISP=(NEW,PASS)
//SYSPRINT DD SYSOUT=A
//SYSIN    DD *,SYMBOLS=JCLONLY
LATE: DUE < &DAY AND TEXT RETURNED ABSENT
/*
//ORDER    EXEC PGM=INDEX
//NEWFILE  DD DSN=&&LATE,DISP=(OLD,DELETE)
//OUTFILE  DD DSN=&&ORDERED,DISP=(NEW,PASS)
//SYSPRINT DD SYSOUT=A
//SYSIN    DD *
KEY=NAME,LENGTH=30,FIELD=10
KEY=CALLNO,LENGTH=16,FIELD=20
/*
//* Y010, Y020 and Y030 are a loan's own results. A borrower's last loan
//* has the subtotals, such as Y031, and the last of all has Y039.
//FINES    EXEC PGM=COMPUTE
//BASE     DD PATH='&BASE'
//NEWFILE  DD DSN=&&ORDERED,DISP=(OLD,DELETE)
//OUTFILE  DD DSN=&&FINED,DISP=(NEW,PASS)
//SYSPRINT DD SYSOUT=A
//SYSIN    DD *,SYMBOLS=JCLONLY
BREAK BORROWER
COPY TITLE, DUE
COMPUTE LOANS = SUM 1
COMPUTE DAYS = DATE(&DAY) - DATE(DUE)
DECIMAL 0
COMPUTE FINE = SUM DAYS * 0.15
DECIMAL 2
/*
//NOTICES  EXEC PGM=PRINT,PARM='TITLE=OVERDUE LOANS'
//NEWFILE  DD DSN=&&FINED,DISP=(OLD,DELETE)
//SYSPRINT DD SYSOUT=A
//SYSIN    DD *
FORMAT=v{KEY2}, c13, v25, c50, 'due ', v30, c63, f(val(v{Y020}),4,0),
  f(val(v{Y030}),8,2)/,
  if p(v{Y011}) then c50, 'loans: ', v{Y011}, c67, f(val(v{Y031}),8,2)/ fi,
  if p(v{Y019}) then #, c50, 'in all: ', v{Y019}, c67,
  f(val(v{Y039}),8,2)/ fi
/*
