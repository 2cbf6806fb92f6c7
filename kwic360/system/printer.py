"""The line printer: the one place where lines become pages."""

import datetime
import textwrap
from collections.abc import Callable, Sequence
from typing import TypeAlias

from kwic360.records.blocks import Block, Mask
from kwic360.records.text import to_lines

LINE_WIDTH = 132
PAGE_DEPTH = 60
SHORTEST_HEADED_PAGE = 5
NARROWEST_HEADING = 30

Paper: TypeAlias = Callable[[bytes], None]
"""Takes UTF-8 text in whole lines, with a form feed before each page but the first."""

Heading: TypeAlias = Callable[[int], Sequence[bytes]]
"""Gives the Latin-1 lines that start a page, from its number."""


def dated_heading(title: str, date: datetime.date, width: int) -> Heading:
    """The title at the left, the date and the page number at the right, then a blank line."""
    left, right = title.encode("latin-1"), f" {date.isoformat()} PAGE %d".encode()
    width = max(width, NARROWEST_HEADING)

    def heading(page: int) -> Sequence[bytes]:
        end = right % page
        room = width - len(end)
        return left[:room].ljust(room) + end, b""

    return heading


class Printer:
    def __init__(self, paper: Paper, depth: int = PAGE_DEPTH, heading: Heading | None = None):
        self.pages = 0
        self.lines = 0
        self._paper = paper
        self._depth = depth
        self._heading = heading
        self._room = 0
        self._text: list[bytes] = []

    def new_page(self) -> None:
        """The next line, if there is one, starts a page."""
        self._room = 0

    def write(
        self,
        block: Block,
        glued: Mask | None = None,
        carried: Callable[[int], list[bytes]] | None = None,
    ) -> None:
        """Print records as lines.

        A line marked in ``glued`` stays on the page of the next, if any page can hold them; a
        blank one is a spacer, and is left out at the top of a page. ``carried(n)`` gives what to
        repeat above line n, should that line start a page.
        """
        lines = to_lines(block)
        start = 0
        while start < len(lines):
            fresh = not self._room
            if fresh:
                if glued is not None and glued[start] and not lines[start]:
                    start += 1
                    continue
                self._start_page()
                if carried and self._heading:
                    self._put(carried(start)[: self._room - 1])
            end = full = min(len(lines), start + self._room)
            while glued is not None and start < end < len(lines) and glued[end - 1]:
                end -= 1
            if end == start and fresh:
                end = full
            self._put(lines[start:end])
            if end < len(lines):
                self._room = 0
            start = end
        self._flush()

    def say(self, message: str) -> None:
        """Print a message, which may hold any character and be of any length."""
        for paragraph in message.split("\n"):
            lines = [paragraph]
            if len(paragraph) > LINE_WIDTH:
                lines = textwrap.wrap(paragraph, LINE_WIDTH, break_on_hyphens=False)
            for line in lines:
                if not self._room:
                    self._start_page()
                self._put([line.rstrip(" ").encode(errors="replace")], latin1=False)
        self._flush()

    def _start_page(self) -> None:
        if self.pages:
            self._text.append(b"\f")
        self.pages += 1
        self._room = self._depth
        if self._heading:
            self._put(self._heading(self.pages))

    def _put(self, lines: Sequence[bytes], latin1: bool = True) -> None:
        if lines:
            text = b"\n".join(lines)
            self._text += utf8(text) if latin1 else text, b"\n"
            self._room -= len(lines)
            self.lines += len(lines)

    def _flush(self) -> None:
        self._paper(b"".join(self._text))
        self._text.clear()


def utf8(latin1: bytes) -> bytes:
    return latin1 if latin1.isascii() else latin1.decode("latin-1").encode()
