"""The results on SYSPRINT: a row for each record and each subtotal, and a column for each name."""

from collections.abc import Sequence
from itertools import zip_longest

from kwic360.errors import printable
from kwic360.system.printer import HEADING_LINES, LINE_WIDTH, Printer

STUB, COLUMN = 32, 14
# More results than these go on in further lines, as their headings do.
ABREAST = (LINE_WIDTH - STUB) // COLUMN


def width_for(results: int) -> int:
    return max(80, STUB + COLUMN * min(results, ABREAST))


class Table:
    def __init__(self, printer: Printer, depth: int, headings: Sequence[Sequence[str]]) -> None:
        self._printer = printer
        self._head = [*_lines("REFERENCE", headings), ""]
        # Headings that would leave no room for a row are given once only.
        self._room = depth - HEADING_LINES
        self._repeated = self._head if 2 * len(self._head) <= self._room else []
        self._page: list[str] = []
        self._put(self._head)

    def row(self, label: str, cells: Sequence[Sequence[str]]) -> None:
        """A cell has a text for each occurrence."""
        lines = _lines(label, cells)
        if len(self._page) + len(lines) > self._room >= len(self._repeated) + len(lines):
            self.finish()
        self._put(lines)

    def space(self) -> None:
        if self._page and self._page[-1] and len(self._page) < self._room:
            self._page.append("")

    def finish(self) -> None:
        self._printer.page(self._page)
        self._page = []

    def _put(self, lines: Sequence[str]) -> None:
        for line in lines:
            if len(self._page) == self._room:
                self.finish()
            if not self._page and lines is not self._head:
                self._page += self._repeated
            self._page.append(line)


def _lines(label: str, cells: Sequence[Sequence[str]]) -> list[str]:
    """A number is never cut: one that is too wide pushes the others along."""
    lines = []
    for start in range(0, len(cells), ABREAST):
        abreast = list(zip_longest(*cells[start : start + ABREAST], fillvalue="")) or [()]
        lines += ["".join(f" {text:>{COLUMN - 1}}" for text in texts) for texts in abreast]
    label = printable(label)
    if len(label) > STUB:
        return [label[:LINE_WIDTH], *((" " * STUB + line).rstrip() for line in lines)]
    stubs = [label, *[""] * len(lines)]
    return [f"{stub:{STUB}}{line}".rstrip() for stub, line in zip(stubs, lines, strict=False)]
