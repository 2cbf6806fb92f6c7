"""Lines of a sheet as rows of cells, whether or not its writer knew about quotes."""

import csv
import re
from collections.abc import Iterable, Iterator

from kwic360.errors import Kwic360Error, Line
from kwic360.library.report import LONGEST_RECORD, TOO_LONG, Report


def cells_of(line: str, separator: str) -> list[str]:
    """The cells of one line. A quote that does not enclose a whole cell is only text."""
    if '"' not in line:
        return line.split(separator)
    sign = re.escape(separator)
    cell = rf' *"((?:[^"]|"")*+)" *{sign}|([^{sign}]*){sign}'
    return [
        plain or inside.replace('""', '"') for inside, plain in re.findall(cell, line + separator)
    ]


class Rows:
    """Yields each row with the number of its first line. ``width`` is that of the header."""

    def __init__(
        self, lines: Iterable[str], separator: str, width: int, name: str, report: Report
    ) -> None:
        self._lines = iter(lines)
        self._separator = separator
        self._width = width
        self._name = name
        self._report = report
        self._number = 0
        self._unread: list[str] = []
        csv.field_size_limit(max(csv.field_size_limit(), 2 * LONGEST_RECORD))

    def after(self, skipped: int) -> Iterator[tuple[int, list[str]]]:
        while (line := self._next()) is not None:
            number = self._number
            if number <= skipped:
                continue
            if len(line) > LONGEST_RECORD:
                self._report.leave_out(f"{self._name}:{number}", TOO_LONG)
            else:
                yield number, self._quoted(line) if '"' in line else line.split(self._separator)

    def _next(self) -> str | None:
        self._number += 1
        return self._unread.pop() if self._unread else next(self._lines, None)

    def _give_back(self, lines: list[str]) -> None:
        self._unread += reversed(lines)
        self._number -= len(lines)

    def _quoted(self, line: str) -> list[str]:
        number, further = self._number, list[str]()
        lines = self._continued(line, further)
        try:
            return next(
                csv.reader(lines, delimiter=self._separator, skipinitialspace=True, strict=True)
            )
        except csv.Error:
            self._give_back(further)
        # Tab-separated files often have no quoting at all, so a stray quote is no fault there.
        if self._separator != "\t":
            self._report.warn(
                f"{self._name}:{number}",
                "a quote is not closed, or not doubled inside its cell; it is taken as text.",
            )
        return cells_of(line, self._separator)

    def _continued(self, first: str, further: list[str]) -> Iterator[str]:
        """The first line, then as many more as an open quote asks for."""
        number, size = self._number, len(first)
        yield first + "\n"
        while (line := self._next()) is not None:
            further.append(line)
            size += len(line) + 1
            # Whole rows, and not the lines of one cell. Prose has commas, so they prove less.
            if self._separator == "\t" and self._are_rows(first, line):
                return
            if size > LONGEST_RECORD:
                if self._are_rows(first, further[0], line):
                    return
                raise Kwic360Error(
                    f"a quoted cell starts in this row and runs past the limit of "
                    f"{LONGEST_RECORD:,} characters. Close its quote, or shorten it.",
                    Line(self._name, number).at(),
                )
            yield line + "\n"
        self._number -= 1

    def _are_rows(self, *lines: str) -> bool:
        return all(line.count(self._separator) == self._width - 1 for line in lines)
