//* Operands may fill column 71, with a sequence number after it.
//J JOB
//A EXEC PGM=IEFBR14                                                    SEQ00030
//D DD                                            DSN=ONE,DISP=(,CATLG) SEQ00040
                                                                        SEQ00050
//                                                                      SEQ00060
//* catalog: ONE
