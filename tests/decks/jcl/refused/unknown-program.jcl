//* Only our own programs run.
//J JOB
//A EXEC PGM=IDCAMS
//SYSIN DD *
  DELETE ONE
//B EXEC PGM=IEBGENR
//C EXEC PGM=/BIN/SH
//* error: 3: there is no program IDCAMS
//* error: 6: Did you mean IEBGENER?
//* error: 7: there is no program /BIN/SH. The programs are KWICA
//* exit: 16
