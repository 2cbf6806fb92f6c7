"""The line printer: the one place where lines become pages."""

import datetime
import textwrap
from collections.abc import Callable, Sequence
from typing import TypeAlias

from kwic360.records.blocks import Block, Mask
from kwic360.records.text import to_latin1, utf8

LINE_WIDTH = 132
PAGE_DEPTH = 60
SHORTEST_HEADED_PAGE = 5
NARROWEST_HEADING = 30
HEADING_LINES = 2

Paper: TypeAlias = Callable[[bytes], None]
"""Takes UTF-8 text in whole lines, with a form feed before each page but the first."""

Heading: TypeAlias = Callable[[int], Sequence[bytes]]
"""Gives the UTF-8 lines that start a page, from its number."""


def dated_heading(title: str, date: datetime.date, width: int) -> Heading:
    """The title at the left, the date and the page number at the right, then a blank line."""
    right = f" {date.isoformat()} PAGE "
    width = max(width, NARROWEST_HEADING)

    def heading(page: int) -> Sequence[bytes]:
        end = f"{right}{page}"
        room = width - len(end)
        return (title[:room].ljust(room) + end).encode(), b""

    return heading


class Printer:
    def __init__(self, paper: Paper, depth: int = PAGE_DEPTH, heading: Heading | None = None):
        self.pages = 0
        self.lines = 0
        self._paper = paper
        self._depth = depth
        self._heading = heading
        self._room = 0
        self._held: list[bytes] = []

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
        text, places = to_latin1(block)
        # Python reads these far faster than it does arrays.
        at, glue = places.data, bytes(len(block)) if glued is None else glued.tobytes()
        start, count = 0, len(block)
        while start < count:
            if fresh := not self._room:
                if glue[start] and text[at[start]] == ord("\n"):
                    start += 1
                    continue
                self._start_page()
                if carried and self._heading:
                    self._put_lines(carried(start)[: self._room - 1])
            end = start + self._room
            if end >= count:
                end = count
            else:
                end = glue.rfind(0, start, end) + 1 or (end if fresh else start)
            self._put(utf8(text[at[start] : at[end]]), end - start)
            if end < count:
                self._room = 0
            start = end
        self._flush()

    def page(self, lines: Sequence[str]) -> None:
        """Print a page that is laid out already."""
        if lines:
            self._start_page()
            self._put_lines([line.encode(errors="replace") for line in lines])
            self._room = 0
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
                self._put_lines([line.rstrip(" ").encode(errors="replace")])
        self._flush()

    def _start_page(self) -> None:
        if self.pages:
            self._held.append(b"\f")
        self.pages += 1
        self._room = self._depth
        if self._heading:
            self._put_lines(self._heading(self.pages))

    def _put_lines(self, lines: Sequence[bytes]) -> None:
        if lines:
            self._put(b"\n".join(lines) + b"\n", len(lines))

    def _put(self, text: bytes, lines: int) -> None:
        self._held.append(text)
        self._room -= lines
        self.lines += lines

    def _flush(self) -> None:
        held, self._held = self._held, []
        self._paper(b"".join(held))
