"""A text file as pages: those that the printer made, or new ones if it has none."""

import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import attrs

from kwic360.errors import Kwic360Error, Line
from kwic360.records import text
from kwic360.storage import disk
from kwic360.system.messages import MESSAGES, TOTALS
from kwic360.system.printer import PAGE_DEPTH

# The most that PSIZE and LSIZE allow. What is deeper or wider is no page of ours, and is divided.
DEEPEST_PAGE, WIDEST_LINE = 99, 255

_DATED = re.compile(r" \d{4}-\d\d-\d\d PAGE \d+$")
_REPORT = re.compile(rf"(KWIC[A-Z]) ({MESSAGES}|{TOTALS})")
_NOT_TEXT = "this is not a text file. Give a listing, such as kwic.txt or a file of the spool."


@attrs.frozen
class Page:
    """``heading`` is the printer's dated line and the blank one below it, or nothing."""

    heading: list[str]
    body: list[str]

    @classmethod
    def of(cls, lines: list[str]) -> "Page":
        dated = lines and _DATED.search(lines[0]) and not any(lines[1:2])
        return cls(lines[:2], lines[2:]) if dated else cls([], lines)

    @property
    def lines(self) -> list[str]:
        return self.heading + self.body

    @property
    def title(self) -> str:
        return _DATED.sub("", self.heading[0]).strip() if self.heading else ""

    @property
    def report(self) -> tuple[str, str] | None:
        """The program, and MESSAGES or TOTALS, if those start on this page."""
        found = _REPORT.fullmatch(self.body[0]) if self.body else None
        # A subject might have just that name, but the titles below it would be indented.
        if found and not (self.body[1:] and self.body[1].startswith(" ")):
            return found[1], found[2]
        return None


class Pages:
    """The pages of a file, which is read afresh each time, so that none of it stays in memory.

    After a reading, ``folded`` counts the lines that were wider than ``fold``, and ``paged`` says
    whether there was a form feed.
    """

    def __init__(self, path: Path, fold: int = WIDEST_LINE) -> None:
        self.folded = 0
        self.paged = False
        self._name = str(path)
        self._fold = fold
        self._read = partial(disk.chunks, path, self._name)
        self._encoding = text.encoding_of(self._read)

    def __iter__(self) -> Iterator[Page]:
        held: list[str] = []
        deepest, first = DEEPEST_PAGE, True
        self.folded = 0
        for lines in self._runs():
            if lines is None:
                # Many programs put a form feed before their first page too.
                if held or not first:
                    yield Page.of(held)
                held, deepest, first, self.paged = [], DEEPEST_PAGE, False, True
                continue
            held += lines
            if len(held) > deepest:
                deepest = PAGE_DEPTH
                *starts, last = range(0, len(held), PAGE_DEPTH)
                yield from (Page.of(held[n : n + PAGE_DEPTH]) for n in starts)
                held = held[last:]
        if any(held):
            yield Page.of(held)

    def _runs(self) -> Iterator[list[str] | None]:
        """Runs of lines, with None for each form feed."""
        for batch in self._batches():
            for n, run in enumerate(f"{batch}\n".split("\f")):
                if n:
                    yield None
                lines = run.expandtabs().split("\n")
                if not lines[-1]:
                    lines.pop()
                yield self._narrowed([line.rstrip(" ") for line in lines])

    def _batches(self) -> Iterator[str]:
        first = True
        try:
            for lines in text.lines_of(self._read(), self._encoding):
                batch = "\n".join(lines)
                if "\0" in batch or (first and batch.startswith("%PDF-")):
                    raise Kwic360Error(f"{self._name}: {_NOT_TEXT}")
                first = False
                yield batch
        except text.UnreadableText as error:
            raise Kwic360Error(str(error), Line(self._name, error.line).at()) from None

    def _narrowed(self, lines: list[str]) -> list[str]:
        if max(map(len, lines), default=0) <= self._fold:
            return lines
        self.folded += sum(len(line) > self._fold for line in lines)
        return [piece for line in lines for piece in _folded(line, self._fold)]


def _folded(line: str, width: int) -> Iterator[str]:
    start = 0
    while len(line) - start > width:
        end = line.rfind(" ", start + width // 2, start + width) + 1 or start + width
        yield line[start:end].rstrip(" ")
        start = end
    yield line[start:]
