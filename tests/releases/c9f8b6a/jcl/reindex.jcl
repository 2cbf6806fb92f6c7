//REINDEX  JOB 'NEW INDEXES'
//* Make the four index files afresh from the master: after a change of
//* the stop list, or if one of them is damaged.
//*
//*     kwic360 submit jcl/reindex.jcl
//*
//         SET NAME=PAPERS
//AFRESH   EXEC KWICIDX,NAME=&NAME
