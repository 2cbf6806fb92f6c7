"""Run one KWIC program as a job of one step, on host files."""

import re
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from unittest import mock

import attrs

from kwic360.records import blocks
from kwic360.runner.results import StepResult
from tests import submitting

END_MARK = "9" * 12

_OUTPUTS = {
    "KWICA": ["BIBFILE", "AUTFILE", "DESFIL", "KWICFIL", "KWOCFIL"],
    "KWICB": ["OUTFILE", "CHGFILE"],
    "KWICC": ["OUTFILE", "STATFIL"],
    "KWICD": ["OUTFILE", "STATFIL"],
}


@attrs.frozen
class Run:
    step: StepResult
    listing: str
    files: dict[str, bytes]

    @property
    def code(self):
        return self.step.code

    @property
    def totals(self):
        return dict(self.step.totals)

    @property
    def messages(self):
        """The first line of each error, then of each warning."""
        return [text.split("\n")[0] for text in self.step.errors + self.step.warnings]

    @property
    def pages(self):
        """The pages of the listing proper, as lists of lines."""
        pages = [page.split("\n")[:-1] for page in self.listing.split("\f")]
        for n, page in enumerate(pages):
            if any(re.fullmatch("KWIC. (MESSAGES|TOTALS)", line) for line in page):
                return pages[:n]
        raise AssertionError("neither messages nor totals were printed")

    @property
    def lines(self):
        """The lines of a listing of one page, below its heading."""
        (page,) = self.pages
        return page[2:]

    def records(self, ddname, lrecl):
        data = self.files[ddname]
        assert len(data) % lrecl == 0
        return [data[n : n + lrecl] for n in range(0, len(data), lrecl)]

    def cards(self, ddname):
        return [record.decode("cp037").rstrip(" ") for record in self.records(ddname, 80)]

    def terms(self, ddname):
        return [record[:60].decode("cp037").rstrip(" ") for record in self.records(ddname, 600)]


def run(program, parm="", **dds):
    """A DD is a list of text lines, a list of records, its own operands, or None for no DD.

    Every output that is not named goes to a binary file.
    """
    outputs = {name: f"PATH='{name}.out',FILEDATA=BINARY" for name in _OUTPUTS[program]}
    deck = ["//TEST JOB", *_exec(program, parm)]
    for name, given in ({"SYSPRINT": "SYSOUT=A"} | outputs | dds).items():
        if given is not None:
            deck.append(f"//{name} DD {given if isinstance(given, str) else _file(name, given)}")
    for old in Path().glob("*.out"):
        old.unlink()
    result = submitting.submit("\n".join(deck), spool="spool")
    assert not result.jobs[0].errors
    (step,) = result.steps
    files = {path.stem: path.read_bytes() for path in Path().glob("*.out")}
    return Run(step, step.listing() if step.listings else "", files)


def _exec(program, parm):
    if not parm:
        return [f"//STEP EXEC PGM={program}"]
    quoted = parm.replace("'", "''")
    text = f"// PARM='{quoted}'"
    rest = [f"//{'':13}{text[n : n + 56]}" for n in range(71, len(text), 56)]
    return [f"//STEP EXEC PGM={program},", text[:71], *rest]


def _file(ddname, content):
    path = Path(ddname.lower())
    if content and isinstance(content[0], bytes):
        path.write_bytes(b"".join(content))
        return f"PATH='{path}',FILEDATA=BINARY,LRECL={len(content[0])}"
    path.write_text("".join(f"{line}\n" for line in content), encoding="utf-8")
    return f"PATH='{path}'" if content else f"PATH='{path}',FILEDATA=BINARY"


def stop_list(*words):
    fields = [word.ljust(12) for word in (*words, END_MARK)]
    return ["".join(fields[n : n + 6]) for n in range(0, len(fields), 6)]


def kwica(parm, cards, **dds):
    return run("KWICA", parm, **{"NEWIN": cards, "STOPFIL": stop_list(), **dds})


@contextmanager
def blocks_of(size):
    # Loaded first, since it would keep for good whatever size it found.
    import_module("kwic360.system.sorting")
    with mock.patch.object(blocks, "BLOCK_BYTES", size):
        yield
