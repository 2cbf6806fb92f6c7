//* CDSEQ overwrites columns 73-80, with one warning and code 0.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A                                                                       012
A                                                                       012
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PUNCH CDSEQ=5
//* steps: 0
//* warning: 10: over what columns 73-80 held
//* sysout: 1.SYSUT2
//* |A                                                                       00000005
//* |A                                                                       00000015
