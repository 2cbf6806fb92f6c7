"""Entries on pages: a short one is never parted, and each part of the book counts its own pages."""

import textwrap
from collections.abc import Sequence
from typing import Self

from kwic360.errors import printable
from kwic360.system.printer import Printer, dated_heading
from kwic360.system.step import Step

WIDTH = 100
_HEADING_LINES = 2
_MOST_KEPT_TOGETHER = 12


class Pages:
    def __init__(self, printer: Printer, depth: int) -> None:
        self._printer = printer
        self._depth = depth
        self._room = 0
        self._title = ""
        self._pages_before = 0

    @classmethod
    def of(cls, step: Step, ddname: str, depth: int) -> Self:
        def heading(page: int) -> Sequence[bytes]:
            return dated_heading(printable(pages._title), step.date, WIDTH)(pages.count)

        pages = cls(step.printer(ddname, WIDTH, depth, heading), depth)
        return pages

    @property
    def count(self) -> int:
        """The pages of this part."""
        return self._printer.pages - self._pages_before

    def start_part(self, title: str) -> None:
        self._title, self._pages_before = title, self._printer.pages
        self.new_page()

    def new_page(self) -> None:
        self._printer.new_page()
        self._room = 0

    def put(self, lines: Sequence[str], spaced: bool = True, carried: str = "") -> None:
        """``carried`` is said again if these lines start a page."""
        if self._room < min(len(lines), _MOST_KEPT_TOGETHER) + spaced:
            self.new_page()
            lines = [carried, *[""] * spaced, *lines] if carried else lines
        elif spaced:
            lines = ["", *lines]
        self._printer.say("\n".join(lines))
        self._room = (self._room - len(lines)) % (self._depth - _HEADING_LINES)


def hanging(label: str, text: str, indent: int | None = None, width: int = WIDTH) -> list[str]:
    """The text after its label, going on below itself or at ``indent``."""
    text = printable(text if text.isprintable() else " ".join(text.split()))
    if len(label) + len(text) <= width:
        return [label + text]
    rest = " " * (len(label) if indent is None else indent)
    return textwrap.wrap(
        text, width, initial_indent=label, subsequent_indent=rest, break_on_hyphens=False
    )
