"""Lines into columns, and columns into pages, by the room that characters take on paper."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import TypeAlias

from kwic360.system.printer import Printer

GUTTER = 4
_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")
_ONE_CELL_EACH = re.compile("[ -\xac\xae-\u02ff]*")

_Line: TypeAlias = tuple[str, bool, Sequence[str]]
"""Its text; whether it must stay with the next; what goes above it, should it start a column."""


def cells(text: str) -> int:
    """An accent takes no room, and a Chinese character that of two letters."""
    if text.isascii() or _ONE_CELL_EACH.fullmatch(text):
        return len(text)
    return sum(map(_cells_of, text))


def _cells_of(character: str) -> int:
    if unicodedata.category(character) in ("Mn", "Me", "Cf"):
        return 0
    return 2 if unicodedata.east_asian_width(character) in "WF" else 1


def fitted(text: str, width: int, indent: int = 0, hang: int = 0) -> list[str]:
    """The lines of a text, indented. One that is too long goes on ``hang`` further in."""
    lines, margin = [], " " * indent
    for line in _CONTROL.sub(" ", text).removesuffix("\n").split("\n") if text else ():
        line = (margin + line).rstrip(" ")
        if cells(line) <= width:
            lines.append(line)
        else:
            lines += _wrapped(line, width, hang)
    return lines


def _wrapped(line: str, width: int, hang: int) -> Iterator[str]:
    text = line.lstrip(" ")
    indent, at = min(len(line) - len(text), width // 2), 0
    later = min(indent + hang, width // 2)
    while at < len(text):
        end = at + width - indent
        if cells(text[at:end]) != len(text[at:end]):
            end, room = at, width - indent
            while end < len(text) and (room := room - _cells_of(text[end])) >= 0:
                end += 1
        if end < len(text):
            end = text.rfind(" ", at, end + 1) + 1 or end
        yield " " * indent + text[at:end].rstrip(" ")
        at, indent = end, later
        while text[at : at + 1] == " ":
            at += 1


class Columns:
    def __init__(self, printer: Printer, count: int, page_width: int, depth: int) -> None:
        self.width = width_of_one(count, page_width)
        self._printer = printer
        self._count = count
        self._depth = depth
        self._lines: list[_Line] = []

    def add(
        self,
        lines: Sequence[str],
        carried: Sequence[str] = (),
        heading: bool = False,
        own: Sequence[str] = (),
    ) -> None:
        """A heading stays with what follows. A short entry stays whole, and a long one leaves no
        line alone. ``own`` is also carried, by all lines but the first."""
        last = len(lines) - 1
        while last > 0 and not lines[last]:
            last -= 1
        whole = last < self._depth // 4
        within = [*carried, *own] if own else carried
        self._lines += [
            (
                line,
                heading or (n < last and (whole or n in (0, last - 1))),
                within if n else carried,
            )
            for n, line in enumerate(lines)
        ]
        while len(self._lines) > 2 * self._count * self._depth:
            self._print_page(self._depth)

    def finish(self) -> None:
        while self._lines and not self._lines[-1][0]:
            self._lines.pop()
        while self._lines:
            # The columns of the last page are made as even as they can be.
            depths = range(-(-len(self._lines) // self._count), self._depth)
            fitting = (depth for depth in depths if self._page(depth, True)[1] == len(self._lines))
            self._print_page(next(fitting, self._depth))

    def _page(self, depth: int, strictly: bool = False) -> tuple[list[list[str]], int]:
        """Its columns, and the number of lines that they take."""
        lines, at, columns = self._lines, 0, []
        for _ in range(self._count):
            while at < len(lines) and not lines[at][0]:
                at += 1
            if at == len(lines):
                break
            carried = lines[at][2] if len(lines[at][2]) <= self._depth // 3 else ()
            end = full = min(len(lines), at + max(0, depth - len(carried)))
            while at < end < len(lines) and lines[end - 1][1]:
                end -= 1
            if end == at and not strictly:
                end = full
            columns.append([*carried, *[line[0] for line in lines[at:end]]])
            at = end
        return columns, at

    def _print_page(self, depth: int) -> None:
        columns, taken = self._page(depth)
        del self._lines[:taken]
        step = self.width + GUTTER
        padded = [[line + " " * (step - cells(line)) for line in each] for each in columns[:-1]]
        rows = zip_longest(*padded, *columns[-1:], fillvalue=" " * step)
        self._printer.page(["".join(row).rstrip(" ") for row in rows])


def width_of_one(count: int, page_width: int) -> int:
    return (page_width - GUTTER * (count - 1)) // count
