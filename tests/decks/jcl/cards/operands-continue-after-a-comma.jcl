//* Operands resume in any column from 4 to 16, also inside parentheses
//* and past a comment.
//J JOB
//A EXEC PGM=IEFBR14
//D DD DSN=ONE,
// DISP=(NEW,
//* a comment between the cards
//             CATLG)
//* catalog: ONE
