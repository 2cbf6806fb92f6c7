//* Outside quotes, lower case is read as upper case.
//j job class=a
//a exec pgm=iefbr14
//d dd dsn=my.name,disp=(new,catlg)
//b exec pgm=iefbr14,cond=(0,eq,a)
//* steps: 0 skipped
//* catalog: MY.NAME
