"""A step's messages and totals, which wait for the end of its listing."""

import codecs
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from kwic360.errors import Abend, Kwic360Error
from kwic360.storage import disk
from kwic360.system.printer import Printer

# Beyond these many, messages wait on disk and are found only in the listing.
MOST_HELD = 10_000

MESSAGES, TOTALS = "MESSAGES", "TOTALS"
_SPILL = "the step's messages"


class Messages:
    """``errors`` and ``warnings`` are counts; ``held`` has the first messages of each."""

    def __init__(self, program: str, work: Path | None) -> None:
        self.errors = 0
        self.warnings = 0
        self.held_errors: list[str] = []
        self.held_warnings: list[str] = []
        self.totals: dict[str, int] = {}
        self._program = program
        self._work = work
        self._texts: list[str] = []
        self._spill: disk.NewFile | None = None

    def error(self, text: str) -> None:
        self.errors += 1
        if self.errors <= MOST_HELD:
            self.held_errors.append(text)
        self.note(text)

    def warn(self, text: str) -> None:
        self.warnings += 1
        if self.warnings <= MOST_HELD:
            self.held_warnings.append(text)
        self.note(f"Warning: {text}")

    def add(self, text: str, fatal: bool) -> None:
        (self.error if fatal else self.warn)(text)

    @contextmanager
    def catching(self) -> Iterator[None]:
        """Let an error become a message, so that the work goes on and finds the others."""
        try:
            yield
        except Abend:
            raise
        except Kwic360Error as error:
            self.error(str(error))

    def note(self, text: str) -> None:
        """Something for the listing alone."""
        self._texts.append(text)
        if len(self._texts) >= MOST_HELD:
            if self._work:
                self._spill = self._spill or disk.NewFile(self._work / "messages", _SPILL)
                self._spill.write("\n".join([*self._texts, ""]).encode(errors="replace"))
            self._texts.clear()

    def print_on(self, printer: Printer) -> None:
        printer.new_page()
        if self._texts or self._spill:
            printer.say(f"{self._program} {MESSAGES}")
            for text in self._all():
                printer.say(text)
            if self.totals:
                printer.say("")
        if self.totals:
            width = max(map(len, self.totals))
            digits = len(str(max(self.totals.values())))
            lines = [f"{label:{width}}  {n:{digits}}" for label, n in self.totals.items()]
            printer.say("\n".join([f"{self._program} {TOTALS}", *lines]))

    def close(self) -> None:
        if self._spill:
            self._spill.discard()

    def _all(self) -> Iterator[str]:
        if self._spill:
            self._spill.flush()
            rest = ""
            for text in codecs.iterdecode(disk.chunks(self._spill.path, _SPILL), "utf-8"):
                lines, newline, rest = (rest + text).rpartition("\n")
                if newline:
                    yield lines
        yield from self._texts
