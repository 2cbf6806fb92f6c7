//* In a quoted string '' is a quote and && an ampersand. Blanks,
//* commas and case are kept.
//J JOB
//A EXEC PGM=IEBGENER
//SYSPRINT DD DUMMY
//SYSIN DD DUMMY
//SYSUT2 DD PATH='It''s A&&B, (1).txt'
//SYSUT1 DD *
ONE
//* file: It's A&B, (1).txt
//* |ONE
