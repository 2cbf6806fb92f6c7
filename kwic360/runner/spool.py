"""The spool: a job's folder, with its log and a file for each SYSOUT."""

import datetime
import re
from collections.abc import Iterable
from contextlib import suppress
from itertools import count
from pathlib import Path

from kwic360.errors import Abend, Kwic360Error, printable, without_passwords
from kwic360.runner.results import StepResult
from kwic360.storage import disk
from kwic360.storage.places import check_place, file_name

JOBLOG = "JOBLOG.txt"

_DEFAULT_ROOT = Path("spool")
_OUR_FILES = re.compile(rf"{re.escape(JOBLOG)}|[0-9]{{2,}}\..+\..+\.txt", re.IGNORECASE)
_MOST_LOGGED = 100


def check_folder(given: Path | None, home: Path, deck: Path | None) -> None:
    """Refuse a spool whose files would lie among a home's own, or take the place of the deck."""
    folder = given or _DEFAULT_ROOT
    check_place(folder, home)
    deck = deck.resolve() if deck else None
    if deck and deck.parent == folder.resolve() and _OUR_FILES.fullmatch(deck.name):
        raise Kwic360Error(
            f"the spool {folder} would get a file {deck.name}, which is this job's own deck. "
            "Rename the deck, or give another --spool."
        )


def new_folder(job: str, root: Path | None = None) -> Path:
    """A folder that no job has had: NAME.JOB00001, and so on."""
    root = root or _DEFAULT_ROOT
    with disk.blaming(f"the spool {root}", "make"):
        root.mkdir(parents=True, exist_ok=True)
        taken = (re.search(r"\.JOB([0-9]{5,9})$", path.name) for path in root.iterdir())
        numbers = count(max((int(found[1]) for found in taken if found), default=0) + 1)
        while True:
            # Another job may take the same number at this moment.
            with suppress(FileExistsError):
                (folder := root / file_name(f"{job}.JOB{next(numbers):05}")).mkdir()
                return folder


class Spool:
    """With no ``folder``, as under --check, it keeps nothing.

    A log that cannot be written does not stop the job: that is its ``fault``, reported at the end.
    """

    def __init__(self, job: str, folder: Path | None) -> None:
        self.folder = folder
        self.fault: Abend | None = None
        self._job = job
        self._log = None
        if folder:
            with disk.blaming(f"the spool {folder}", "make"):
                folder.mkdir(parents=True, exist_ok=True)
            self._log = self._new_file(JOBLOG)

    def new_listing(self, number: int, step: str, ddname: str) -> disk.NewFile:
        return self._new_file(f"{number:02}.{step}.{ddname}.txt")

    def _new_file(self, name: str) -> disk.NewFile:
        assert self.folder
        # An earlier file may be a link, which must not be written through.
        disk.remove(self.folder / name)
        # No step reads a listing, so it may as well go to the disk while the rest is made.
        return disk.NewFile(self.folder / name, str(self.folder / name), cached=0)

    def log(self, *lines: str) -> None:
        if self._log and not self.fault:
            try:
                self._log.write("".join(f"{line}\n" for line in lines).encode(errors="replace"))
            except Abend as fault:
                self.fault = fault

    def log_start(self, date: datetime.date, cards: Iterable[str], warnings: Iterable[str]) -> None:
        listed = (printable(without_passwords(card)).rstrip() for card in cards)
        self.log(f"JOB {self._job}  {date}", "", *listed, "", *(f"Warning: {w}" for w in warnings))

    def log_step(self, step: StepResult, why: str, dispositions: Iterable[str]) -> None:
        which = f"{self._job} {step.name or step.program}"
        heading = {
            "ended": f"IEF142I {which} - {step.program} ended - COND CODE {step.code or 0:04}",
            "skipped": f"IEF202I {which} - skipped: {why}",
            "not run": f"IEF272I {which} - not run: {why}",
            "abend": f"IEF450I {which} - {step.program} ABEND {step.abend}",
            "jcl error": f"IEF212I {which} - a data set was not found, or cannot be used",
        }.get(step.state, "")
        messages = [*step.errors, *(f"Warning: {warning}" for warning in step.warnings)]
        if messages[_MOST_LOGGED:]:
            messages[_MOST_LOGGED:] = ["The other messages are in the step's listing."]
        self.log(heading, *messages, *(f"IEF285I   {line}" for line in dispositions))

    def close(self) -> None:
        try:
            if self._log:
                self._log.close()
        except Abend as fault:
            self.fault = self.fault or fault
