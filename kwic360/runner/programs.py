"""The programs that a job may run. There are no others."""

import re
from importlib import import_module

import attrs

from kwic360.system.step import NOT_DONE, Step


@attrs.frozen
class Program:
    """``inputs`` and ``outputs`` match its ddnames; ``failure`` is its code for "not done"."""

    module: str
    inputs: str
    outputs: str
    message_dd: str = "SYSPRINT"
    failure: int = NOT_DONE
    changes_catalog: bool = False

    def reads(self, ddname: str) -> bool:
        return bool(re.fullmatch(self.inputs, ddname))

    def writes(self, ddname: str) -> bool:
        return ddname == self.message_dd or bool(re.fullmatch(self.outputs, ddname))

    def run(self, step: Step) -> int:
        code: int = import_module(f"kwic360.{self.module}").run(step)
        return code


_SORT = Program(
    "utils.sort", r"SYSIN|DFSPARM|\$ORTPARM|SORTIN([0-9]{2})?", "SORTOUT", "SYSOUT", failure=16
)
_IEBGENER = Program("utils.iebgener", "SYSIN|SYSUT1", "SYSUT2")
_INDEX_DDS = "NEWFILE|CUMFILE|SGOFILE|DELFILE", "OUTFILE|STATFIL"

PROGRAMS = {
    "KWICA": Program("kwica", "NEWIN|STOPFIL", "BIBFILE|AUTFILE|DESFIL|DESCFILE|KW[IO]CFIL"),
    "KWICB": Program("kwicb", "NEWFILE|CUMFILE", "OUTFILE|CHGFILE"),
    "KWICC": Program("kwicc", *_INDEX_DDS),
    "KWICD": Program("kwicd", *_INDEX_DDS),
    "KWICQ": Program("kwicq", "NEWFILE|SYSIN|ANYFILE|BASE|THESAUR", "HITFILE"),
    "ISOCONV": Program("isis.isoconv", "NEWFILE|SYSIN|BASE|FORMATS", "OUTFILE"),
    "ENTRY": Program("isis.entry", "NEWIN|OLDFILE|BASE|THESAUR", "OUTFILE"),
    "MODIFY": Program("isis.modify", "NEWIN|OLDFILE|BASE|THESAUR", "OUTFILE|CHGFILE"),
    "INDEX": Program("isis.index", "NEWFILE|SYSIN|BASE|FORMATS|STOPFIL|FST", "OUTFILE"),
    "PRINT": Program("isis.print_", "NEWFILE|SYSIN|BASE|FORMATS|STOPFIL|FST", "OUTFILE"),
    "COMPUTE": Program("isis.compute", "NEWFILE|SYSIN|BASE", "OUTFILE"),
    "NUMBER": Program(
        "isis.number", "NEWFILE|SYSIN|BASE|CATEGS|STOPFIL|THESAUR", "JOURNAL|OUTFILE"
    ),
    "THLOADER": Program("isis.thloader", "NEWIN|STOPFIL", "OUTFILE|KWOCLIST"),
    "SORT": _SORT,
    "IERRCO00": _SORT,
    "ICEMAN": _SORT,
    "IEBGENER": _IEBGENER,
    "ICEGENER": _IEBGENER,
    "IEBPTPCH": Program("utils.iebptpch", "SYSIN|SYSUT1", "SYSUT2"),
    "IEHPROGM": Program("utils.iehprogm", "SYSIN", "", changes_catalog=True),
    "IEFBR14": Program("utils.iefbr14", "", "", message_dd=""),
}
