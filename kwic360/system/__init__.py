"""All that a program may touch: its step, PARM, streams, statements, sort and printer."""
