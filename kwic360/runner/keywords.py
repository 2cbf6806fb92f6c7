"""The keywords of each JCL statement: those that count, those ignored, and those refused.

docs/differences.md says of each that is ignored why it cannot change a result.
"""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping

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
# These count as far as they can be read, and are never an error.
DD_DESCRIBING = ("VOL", "LABEL", "RETPD", "EXPDT", "BLKSIZE", "OUTLIM", "DATACLAS")
DD_IGNORED = (
    *("UNIT", "SPACE", "DSORG", "DSNTYPE", "SEP", "AFF", "SPLIT", "SUBALLOC", "AVGREC"),
    *("STORCLAS", "MGMTCLAS", "UCS", "FCB", "DEST", "HOLD", "FREE", "COPIES"),
)
DD_REFUSED = ("DDNAME", "LIKE", "REFDD", "PATHOPTS", "PATHDISP", "AMP", "RECORG")
DD_SYNONYMS = {"DSNAME": "DSN", "VOLUME": "VOL"}

DCB = ("RECFM", "LRECL", "BLKSIZE")
DCB_IGNORED = (
    *("DSORG", "DEN", "TRTCH", "BUFNO", "BUFL", "BFTEK", "BFALN", "NCP", "OPTCD"),
    *("EROPT", "STACK", "MODE", "KEYLEN"),
)

DDNAMES_IGNORED = ("JOBLIB", "STEPLIB", "SORTLIB", "SORTWKnn")

ALL = frozenset(
    (*JOB, *JOB_IGNORED, *EXEC, *EXEC_IGNORED, *DD, *DD_DESCRIBING, *DD_IGNORED, *DD_SYNONYMS)
).union(DCB_IGNORED)

# The values that are ignored although they could change a result, and what they did.
_DOUBTFUL = (
    ("DSORG", "^(?!P[SO]U?$)", "made a data set that is neither sequential nor a library"),
    ("DSNTYPE", "HFS|PIPE", "made a file system or a pipe"),
    ("DATACLAS", "", "could give a record length, a format and an expiry date"),
    ("KEYLEN", "[1-9]", "put a key before each block"),
    ("OPTCD", "Q", "translated the records to or from ASCII"),
    ("OPTCD", "J", "took a byte of each line to choose its type"),
    ("TRTCH", "^E?T$", "translated the records to or from BCD, which has no small letters"),
    ("MODE", "[COR]", "read or punched the cards in another code"),
    ("LABEL", r",AU?L\b", "translated the records to or from ASCII"),
    ("LABEL", "PASSWORD|NOPWREAD", "guarded the data set with a password"),
    ("VOL", r"^\(\w*,\w*,(?!0*1\b)[0-9]", "started at a later volume of the data set"),
)


def doubts_of(given: Mapping[str, Operand]) -> Iterator[str]:
    """A warning for each operand of a DD that has such a value."""
    for key, values, effect in _DOUBTFUL:
        if key in given and re.search(values, given[key].word):
            reason = f"on IBM's systems {given[key]} {effect}. Here it does not; is it needed?"
            yield given[key].place.explain(reason)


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
