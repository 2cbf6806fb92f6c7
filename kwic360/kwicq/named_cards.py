"""The cards of SYSIN and ANYFILE: a name from column 1, a colon, and text that goes on indented."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import TypeAlias

import attrs

from kwic360.errors import Line, Place
from kwic360.query import folding
from kwic360.records.layouts import Field, Layout
from kwic360.system.devices import CARD_LRECL
from kwic360.system.statements import LAST_COLUMN
from kwic360.system.streams import Input

# As in JCL. The gap tells a sequence number from text that has run on.
STATEMENT = Layout(
    CARD_LRECL,
    Field("text", 1, LAST_COLUMN),
    Field("gap", LAST_COLUMN + 1, LAST_COLUMN + 1),
    Field("sequence", LAST_COLUMN + 2, CARD_LRECL),
)
COMMENT = "*"

_NAME = re.compile(r'([^:"]+):')
_SEQUENCE_NUMBER = re.compile(r" +[0-9]*")

Complain: TypeAlias = Callable[[str], None]


@attrs.frozen
class Piece:
    """What one card adds to a statement, and where that starts."""

    text: str
    place: Place

    def at(self, offset: int) -> Place:
        return self.place.line.at(self.place.column + offset)


@attrs.define
class Statement:
    """It is ``faulty`` if one of its cards has been complained of already."""

    name: str
    first: Line
    pieces: list[Piece] = attrs.Factory(list)
    faulty: bool = False

    @property
    def key(self) -> str:
        return folding.folded(folding.spelt(self.name))

    @property
    def text(self) -> str:
        return " ".join(piece.text for piece in self.pieces)

    def at(self, offset: int) -> Place:
        """Where a character of ``text`` was punched."""
        for piece in self.pieces:
            if offset <= len(piece.text):
                return piece.at(offset)
            offset -= len(piece.text) + 1
        return self.first.at(len(self.first.text[STATEMENT.text.span].rstrip(" ")) + 1)


def read_statements(lines: Iterable[Line], example: str, complain: Complain) -> Iterator[Statement]:
    """``example`` is a first card, to show in messages."""
    names: dict[str, Line] = {}
    statement: Statement | None = None
    for line in _filled(lines):
        text, start, fault = line.text[STATEMENT.text.span], 0, _overrun(line)
        if not (statement and text.startswith(" ")):
            if statement:
                yield statement
            named = None if text.startswith(" ") else _NAME.match(text)
            statement = Statement(named[1].strip() if named else "", line)
            start = named.end() if named else 0
            if not named:
                reason = f"expected a name and a colon from column 1, as in {example}."
                mend = " To continue the card before, leave column 1 blank." if names else ""
                fault = line.at(1).explain(reason + mend)
            elif (earlier := names.setdefault(statement.key, line)) is not line:
                reason = f"{earlier.file}:{earlier.number} has this name too. Rename one."
                fault = line.at(1).explain(reason)
        if fault:
            complain(fault)
            statement.faulty = True
        if rest := text[start:].lstrip(" "):
            statement.pieces.append(Piece(rest.rstrip(" "), line.at(len(text) - len(rest) + 1)))
    if statement:
        yield statement


def punched(source: Input) -> Iterator[Line]:
    """The lines as the card reader gives them."""
    for position, record in enumerate(source.records(), 1):
        yield source.line(position, folding.printed(record))


def _filled(lines: Iterable[Line]) -> Iterator[Line]:
    for line in lines:
        text = line.text.expandtabs().replace("\xa0", " ").ljust(STATEMENT.length)
        line = attrs.evolve(line, text=text[: STATEMENT.length] + text[STATEMENT.length :].rstrip())
        if line.text.startswith(COMMENT):
            continue
        if line.text[STATEMENT.text.span].strip(" ") or _overrun(line):
            yield line


def _overrun(line: Line) -> str | None:
    """Text in the last columns is refused: to ignore it would change the search in silence."""
    rest = line.text[STATEMENT.text.last :]
    if _SEQUENCE_NUMBER.fullmatch(rest):
        return None
    return line.at(len(line.text) - len(rest.lstrip(" ")) + 1).explain(
        f"text goes past column {STATEMENT.text.last}; columns {STATEMENT.sequence.columns} may "
        "hold only the digits of a sequence number. Go on in another card, with column 1 blank."
    )
