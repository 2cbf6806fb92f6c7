"""The keywords of each JCL statement: those that count, those ignored, and those refused.

What is ignored only described the hardware, the accounts or the queues of an installation.
"""

from collections.abc import Collection, Iterable

from kwic360.system import operands
from kwic360.system.operands import Operand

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
DD = ("DSN", "DISP", "DCB", "RECFM", "LRECL", "SYSOUT", "PATH", "FILEDATA", "DLM", "SYMBOLS")
DD_IGNORED = (
    *("UNIT", "VOL", "SPACE", "LABEL", "BLKSIZE", "DSORG", "DSNTYPE", "SEP", "AFF", "SPLIT"),
    *("SUBALLOC", "AVGREC", "STORCLAS", "MGMTCLAS", "UCS", "FCB", "OUTLIM", "DEST", "HOLD"),
    *("RETPD", "EXPDT", "FREE", "COPIES", "DATACLAS"),
)
DD_REFUSED = ("DDNAME", "LIKE", "REFDD", "PATHOPTS", "PATHDISP", "AMP", "RECORG")
DD_SYNONYMS = {"DSNAME": "DSN", "VOLUME": "VOL"}

DCB = ("RECFM", "LRECL")
DCB_IGNORED = (
    *("BLKSIZE", "DSORG", "DEN", "TRTCH", "BUFNO", "BUFL", "BFTEK", "BFALN", "NCP", "OPTCD"),
    *("EROPT", "STACK", "MODE", "KEYLEN"),
)

ALL = frozenset(
    (*JOB, *JOB_IGNORED, *EXEC, *EXEC_IGNORED, *DD, *DD_IGNORED, *DD_SYNONYMS, *DCB_IGNORED)
)


def checked(
    given: Iterable[Operand], owner: str, known: Collection[str], refused: Collection[str] = ()
) -> dict[str, Operand]:
    """Operands by keyword. All have a value but the positional ones of DD, which have none."""
    found = operands.keywords(given, owner, known, refused)
    for key, operand in found.items():
        if not operand.key and key not in DD_POSITIONAL:
            raise operand.error(f"{key} needs a value. Write {key}= and the value.")
        if operand.key and key in DD_POSITIONAL and owner == "DD":
            raise operand.error(f"{key} takes no value. Write it alone.")
    return found
