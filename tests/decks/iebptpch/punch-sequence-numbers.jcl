//* CDSEQ and CDINCR number cards in 8 digits, which wrap round.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
B
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PUNCH CDSEQ=99999998,CDINCR=3
//* steps: 0
//* sysout: 1.SYSUT2
//* |A                                                                       99999998
//* |B                                                                       00000001
//* warning: 10: OS/360 put on a second card
