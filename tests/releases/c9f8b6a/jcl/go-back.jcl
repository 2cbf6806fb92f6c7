//GOBACK   JOB 'UNDO AN UPDATE'
//* Delete the newest generation of all five files, so that the one
//* before it is current again. The only generation is never deleted.
//*
//*     kwic360 submit jcl/go-back.jcl
//*
//         SET NAME=PAPERS
//UNDO     EXEC KWICBACK,NAME=&NAME
