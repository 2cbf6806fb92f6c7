"""The keywords of each JCL statement: those that count, those ignored, and those refused.

What is ignored only described the hardware, the accounts or the queues of an installation.
"""

JOB = ("COND", "USER")
JOB_IGNORED = (
    *("CLASS", "MSGCLASS", "MSGLEVEL", "NOTIFY", "REGION", "TIME", "PASSWORD"),
    *("PRTY", "ROLL", "ADDRSPC", "PERFORM", "GROUP", "MEMLIMIT", "LINES"),
)
JOB_REFUSED = ("RESTART", "TYPRUN", "RD")

EXEC = ("PGM", "PROC", "PARM", "COND")
EXEC_IGNORED = ("REGION", "TIME", "ACCT", "DPRTY", "ROLL", "ADDRSPC", "PERFORM", "DYNAMNBR")
EXEC_REFUSED = ("PARMDD", "RD")

DD_POSITIONAL = ("*", "DATA", "DUMMY")
DD = ("DSN", "DISP", "DCB", "RECFM", "LRECL", "SYSOUT", "PATH", "FILEDATA", "DLM")
DD_IGNORED = (
    *("UNIT", "VOL", "SPACE", "LABEL", "BLKSIZE", "DSORG", "DSNTYPE", "SEP", "AFF", "SPLIT"),
    *("SUBALLOC", "AVGREC", "STORCLAS", "MGMTCLAS", "UCS", "FCB", "OUTLIM", "DEST", "HOLD"),
)
DD_REFUSED = ("DDNAME", "LIKE", "REFDD", "SYMBOLS", "PATHOPTS", "PATHDISP", "AMP", "RECORG")
DD_SYNONYMS = {"DSNAME": "DSN", "VOLUME": "VOL"}

DCB = ("RECFM", "LRECL")
DCB_IGNORED = ("BLKSIZE", "DSORG", "DEN", "TRTCH", "BUFNO", "BUFL", "NCP", "OPTCD", "STACK")

ALL = frozenset(
    (*JOB, *JOB_IGNORED, *EXEC, *EXEC_IGNORED, *DD, *DD_IGNORED, *DD_SYNONYMS, *DCB_IGNORED)
)
