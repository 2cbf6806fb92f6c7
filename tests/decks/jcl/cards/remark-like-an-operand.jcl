//* A remark that stands apart and looks like an operand gives a
//* warning.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=ONE     DISP=(,CATLG)
//* warning: 5: is it meant as an operand?
//* catalog:
