//* A blank ends the operands. What follows is a remark, also after a
//* comma.
//J JOB
//A EXEC PGM=IEFBR14 DON'T MIND THIS
//D DD DSN=ONE, THE NAME
//  DISP=(,CATLG)    <== CHANGE IT
//* catalog: ONE
