"""One run of a format on one record: its variables, and its output with the wrapping of lines."""

from collections.abc import Callable
from typing import TypeAlias

from kwic360.pft.database import Database
from kwic360.pft.lexer import Token

LONGEST_OUTPUT = 10_000_000
MOST_PASSES = 1_000_000
NO_WIDTH = 2 * LONGEST_OUTPUT
NO_INDENT = (0, 0)
_NO_TAGS: frozenset[str] = frozenset()

Action: TypeAlias = Callable[["Run"], None]


class Stopped(Exception):
    """The format cannot go on with this record. The token, if known, says where."""

    def __init__(self, reason: str, token: Token | None = None) -> None:
        super().__init__(reason)
        self.token = token


class Break(Exception):
    pass


def too_long() -> Stopped:
    return Stopped(f"a format may make {LONGEST_OUTPUT:,} characters for a record. Print less.")


class Run:
    """The column is ``size - start + 1``. Text that would reach ``edge`` has to be wrapped."""

    __slots__ = (
        *("data", "database", "edge", "fields", "group", "heading", "mfn", "more", "occurrence"),
        *("passes", "pieces", "size", "start", "upper", "variables", "width"),
    )

    def __init__(
        self, fields: dict[str, list[str]], mfn: int, width: int, database: Database
    ) -> None:
        self.fields = fields
        self.mfn = mfn
        self.database = database
        self.heading = self.data = self.upper = self.more = False
        self.occurrence = self.passes = self.size = self.start = 0
        self.group = _NO_TAGS
        self.variables: dict[str, str | float] = {}
        self.pieces: list[str] = []
        self.width = self.edge = width if 0 < width < NO_WIDTH else NO_WIDTH

    def set_width(self, width: int) -> None:
        self.width = width if 0 < width < NO_WIDTH else NO_WIDTH
        self.edge = self.start + self.width

    def count_pass(self, token: Token) -> None:
        self.passes += 1
        if self.passes > MOST_PASSES:
            raise Stopped(
                f"this loop does not end: a format may make {MOST_PASSES:,} passes for a record. "
                "Mend its condition.",
                token,
            )

    def charged(self, text: str) -> str:
        """A loop over long texts must not take much longer to stop than one over short ones."""
        self.passes += len(text) >> 8
        return text

    def text_of(self, action: Action) -> str:
        """What the action prints on an empty line of its own, with no width."""
        outer = self.pieces, self.size, self.start, self.width, self.edge
        self.pieces, self.size, self.start, self.width, self.edge = [], 0, 0, NO_WIDTH, NO_WIDTH
        try:
            action(self)
            if self.size > LONGEST_OUTPUT:
                raise too_long()
            return self.charged("".join(self.pieces))
        finally:
            self.pieces, self.size, self.start, self.width, self.edge = outer

    def end_line(self) -> None:
        self.pieces.append("\n")
        self.size = self.start = size = self.size + 1
        self.edge = size + self.width
        if size > LONGEST_OUTPUT:
            raise too_long()

    def fresh_line(self) -> None:
        if self.size != self.start:
            self.pieces.append("\n")
            self.size = self.start = size = self.size + 1
            self.edge = size + self.width
            if size > LONGEST_OUTPUT:
                raise too_long()

    def skip(self, blanks: int) -> None:
        if self.size + 1 + blanks < self.edge:
            self._write(" " * blanks)
        else:
            self.end_line()

    def tab(self, column: int) -> None:
        if column <= self.width:
            if self.size - self.start >= column:
                self.fresh_line()
            self._write(" " * (column - 1 - self.size + self.start))

    def place(self, text: str, indent: tuple[int, int] = NO_INDENT) -> None:
        size = self.size + len(text)
        if size < self.edge and indent is NO_INDENT and "\n" not in text:
            self.pieces.append(text)
            self.size = size
        elif size > LONGEST_OUTPUT:
            raise too_long()
        elif "\n" not in text:
            self._wrap(text, *indent)
        else:
            first, *others = text.split("\n")
            ended = self._wrap(first, *indent)
            for line in others:
                if not ended:
                    self.end_line()
                ended = self._wrap(line, indent[1], indent[1])

    def _write(self, text: str) -> None:
        self.pieces.append(text)
        self.size += len(text)
        if self.size > LONGEST_OUTPUT:
            raise too_long()

    def _wrap(self, text: str, indent: int, later_indent: int) -> bool:
        """True if the text filled its last line, and so ended it."""
        at, length, width, write = 0, len(text), self.width, self.pieces.append
        while at < length:
            used = self.size - self.start
            if used and used + 1 >= width:
                self.end_line()
                used = 0
            if indent >= width and not used:
                raise Stopped(
                    f"an indentation of {indent} leaves no room in a width of {width}. "
                    "Indent less, or give a greater width."
                )
            margin = 0 if used else indent
            end = at + width - used - margin - 1
            cut = length if length <= end else _cut(text, at, end, not used)
            if cut:
                write(line := " " * margin + text[at:cut])
                self.size += len(line)
                at, indent = cut, later_indent
            if length <= end:
                return False
            self.end_line()
        return length > 0


def _cut(text: str, at: int, end: int, fresh: bool) -> int:
    """Where the next line starts, if this one has room up to ``end``; 0 if nothing fits."""
    if text[end : end + 2] == "  ":
        filled = len(text[at:end].rstrip(" "))
        if not filled:
            return end + 1
        end = at + filled - 1
    return text.rfind(" ", at + 1, end + 1) + 1 or (end + 1 if fresh else 0)
