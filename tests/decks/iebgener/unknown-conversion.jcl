//* The conversions are PZ and ZP.
//J JOB
// EXEC PGM=IEBGENER
//SYSPRINT DD SYSOUT=A
//SYSUT1 DD *
A
//SYSUT2 DD SYSOUT=A
//SYSIN DD *
 RECORD FIELD=(1,1,HE,1)
//* exit: 12
//* steps: 12
//* error: 9: conversion cannot be HE. Use PZ, ZP
