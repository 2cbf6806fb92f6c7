//* If the last RECORD has an IDENT, copying stops after that record.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
END
B
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 RECORD IDENT=(3,'END',1)
//* steps: 0
//* sysout: 1.SYSUT2
//* |A
//* |END
