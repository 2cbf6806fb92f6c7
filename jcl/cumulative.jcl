//CUMUL    JOB 'CUMULATIVE INDEXES'
//* The bibliography and the four indexes of the whole master.
//*
//*     kwic360 submit jcl/cumulative.jcl
//*
//* For those of the generation before: --set GEN=-1
//         SET NAME=PAPERS,GEN=0
//ALL      EXEC KWICCUM,NAME=&NAME,GEN=&GEN
