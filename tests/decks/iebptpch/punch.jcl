//* PUNCH copies cards, after its titles.
//J JOB
// EXEC PGM=IEBPTPCH
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
B
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 PUNCH CNTRL=2
 TITLE ITEM=('DECK',3)
//* steps: 0
//* sysout: 1.SYSUT2
//* |  DECK
//* |A
//* |B
