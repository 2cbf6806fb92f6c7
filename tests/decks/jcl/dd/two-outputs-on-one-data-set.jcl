//* Two DDs of a step cannot write the same data set.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DSN=ONE,DISP=MOD
//SYSUT2 DD DSN=ONE,DISP=MOD
//* error: 5: SYSPRINT writes ONE too
//* exit: 16
//* steps: jcl-error
