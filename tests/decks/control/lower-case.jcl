//* Outside quotes, case does not matter.
//J JOB
// EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD *
A
b
B
C
//SORTOUT DD SYSOUT=A
//SYSIN DD *
 sort fields=(1,1,ch,d),size=e9
 omit cond=(1,1,ch,eq,c'b',or,1,1,ch,eq,x'c3')
 end
//* steps: 0
//* sysout: 1.SORTOUT
//* |B
//* |A
