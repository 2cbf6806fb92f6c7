//* --check does not miss what a step that would be skipped cannot
//* find.
//J JOB
//A EXEC PGM=IEFBR14,COND=ONLY
//D DD DSN=NONE,DISP=(OLD,DELETE)
//* check: yes
//* steps: checked
