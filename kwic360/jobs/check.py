"""The faults of any sources. No job is run: field cards would not keep a fault's file and line."""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache

import attrs

from kwic360.errors import Line, printable
from kwic360.formats import worksheets
from kwic360.formats.format import Run
from kwic360.jobs.scratch import work_folder
from kwic360.jobs.sources import Opened, Sources
from kwic360.library import checks
from kwic360.library.base import NO_BASE
from kwic360.library.description import Description
from kwic360.library.report import Report
from kwic360.library.thesaurus import Thesaurus
from kwic360.library.worksheet import Worksheet
from kwic360.system.step import DONE, REJECTED, WARNED


@attrs.frozen
class Findings:
    records: int
    errors: int
    warnings: int

    @property
    def status(self) -> int:
        return REJECTED if self.errors else WARNED if self.warnings else DONE


@attrs.define(kw_only=True)
class _Faults(Report):
    """The faults that a format's reader finds go to ``tell`` with ours, and its notes do not."""

    tell: Callable[[str], None]
    errors: int = 0

    def add(self, origin: str, text: str, is_error: bool = True) -> None:
        self.errors += is_error
        self.warnings += not is_error
        self.tell(printable(f"{origin}: {'error' if is_error else 'warning'}: {text}"))

    def warn(self, origin: str, reason: str) -> None:
        self.add(origin, reason, is_error=False)

    def leave_out(self, origin: str, reason: str) -> None:
        self.read += 1
        self.add(origin, reason)


def check(sources: Sources, thesaurus: Thesaurus | None, tell: Callable[[str], None]) -> Findings:
    """``tell`` is given a line for each fault."""
    if base := sources.run.reading.base:
        checks.rules_of(base)
    faults = _Faults(sources.report.say, tell=tell)
    checker = _Checker(attrs.evolve(sources.run, report=faults), faults, thesaurus)
    with work_folder() as folder, sources.opened(folder) as files:
        for file in sorted(files, key=lambda file: file.number):
            checker.check(file)
    return Findings(faults.read, faults.errors, faults.warnings)


@attrs.frozen
class _Checker:
    _run: Run
    _faults: _Faults
    _thesaurus: Thesaurus | None

    def check(self, file: Opened) -> None:
        checked = self._sheets(file) if file.format is worksheets.FORMAT else self._others(file)
        bases = Counter(description.base.name for description in checked)
        self._faults.read += bases.total()
        if bases[NO_BASE.name] and not self._run.reading.base:
            reason = "no built-in base has its tags, so no rule was tried. Name one with --base."
            self._faults.warn(file.source.name, reason)
        file.source.close()

    def _others(self, file: Opened) -> Iterator[Description]:
        for description in file.format.read(file.source, self._run)[1]:
            for fault in checks.faults_of(description, self._thesaurus):
                told = fault.told(description.reference, description.base)
                self._faults.add(description.origin, told, fault.is_error)
            yield description

    def _sheets(self, file: Opened) -> Iterator[Description]:
        """A worksheet knows the line of each field."""
        starts: dict[str, int] = {}
        with_tags = cache(lambda base: base.with_tags(self._run.reading.tags))
        for sheet in worksheets.sheets_of(file.source, self._run):
            description = Description.of_record("", sheet.record, with_tags(sheet.base))
            reference, start = description.reference, sheet.start
            if reference and (first := starts.setdefault(reference, start.number)) < start.number:
                reason = f"the record at line {first} has this reference too. Change one of them."
                self._faults.add(_origin(start), f"record {reference}: {reason}")
            self._tell_of_lines(sheet, reference)
            for fault in checks.faults_of(description, self._thesaurus):
                # A field that seems to be missing may be on a line that could not be read.
                if fault.position is not None or not sheet.faults:
                    line = start if fault.position is None else sheet.lines[fault.position]
                    told = fault.told(reference, description.base)
                    self._faults.add(_origin(line), told, fault.is_error)
            yield description

    def _tell_of_lines(self, sheet: Worksheet, reference: str) -> None:
        record = f"record {reference}: " * bool(reference)
        for error in sheet.faults:
            line = error.place.line if error.place else sheet.start
            if line.text.upper().startswith("COPY ") and "=" not in line.text:
                reason = "only ENTRY and MODIFY can copy fields, and so tell what this one lacks."
                self._faults.add(_origin(line), record + reason, is_error=False)
            else:
                self._faults.add(_origin(line), record + error.reason)


def _origin(line: Line) -> str:
    return f"{line.file}:{line.number}"
