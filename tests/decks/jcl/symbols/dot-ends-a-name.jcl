//* A dot ends a symbol's name, a value may be empty, and SET may use
//* and change earlier symbols.
//J JOB
// SET A=X,E=,B=&A.Y
// SET A=Z
//A EXEC PGM=IEFBR14
//D DD DSN=&A.1&E..&B&A,DISP=(,CATLG)
//* catalog: Z1.XYZ
