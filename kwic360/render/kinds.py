"""The kinds of listing, and where each has the words that it is filed by."""

import re
from collections.abc import Iterator, Sequence
from typing import TypeAlias

import attrs

from kwic360.indexing.words import DELIMITERS
from kwic360.records import ebcdic
from kwic360.records.layouts import (
    BIBLIOGRAPHY_LINE,
    DEFAULT_PC,
    kwic_line_layout,
    kwoc_line_layout,
)

# A listing does not say what DELIM was, and no keyword is the worse for ending at these as well.
KEYWORD_ENDS = DELIMITERS + '"«»[]{}<>'
DIGITS, SIGNS = "0–9", "#"

_KEYWORD = re.compile(f".[^{re.escape(KEYWORD_ENDS)}]*")
_WIDEST_CONTEXT = 99
_LETTERS = ebcdic.decode(ebcdic.LETTERS)
_FILED_UNDER = {
    letter: ebcdic.decode(ebcdic.encode(letter).translate(ebcdic.PLAIN_CAPITALS))
    for letter in _LETTERS
} | dict.fromkeys(ebcdic.decode(ebcdic.DIGITS), DIGITS)


@attrs.frozen
class Key:
    """A keyword, term or reference, with its row in the body of a page and its column, from 0."""

    row: int
    column: int
    text: str


def initial(word: str) -> str:
    """The letter that a word is filed under."""
    return _FILED_UNDER.get(word[:1], SIGNS)


@attrs.frozen
class Kwic:
    """KWICA lists its lines by document, so they are not ``filed``."""

    pc: int
    filed: bool = True

    def keys(self, body: Sequence[str]) -> Iterator[Key]:
        column = kwic_line_layout(self.pc, 1).right.span.start
        for row, line in enumerate(body):
            if found := _KEYWORD.match(line, column):
                yield Key(row, column, found[0])

    def label(self, key: str) -> str | None:
        return initial(key) if self.filed else None


@attrs.frozen
class Kwoc:
    def keys(self, body: Sequence[str]) -> Iterator[Key]:
        for row, line in enumerate(body):
            # A term that follows another is the rest of one too long for its line.
            if is_term(line) and not (row and is_term(body[row - 1])):
                yield Key(row, 0, line)

    def label(self, key: str) -> str:
        return initial(key)


def is_term(line: str) -> bool:
    return line[:1] not in ("", " ")


@attrs.frozen
class Bibliography:
    def keys(self, body: Sequence[str]) -> Iterator[Key]:
        """Heading cards start in the columns of the reference too, but above it."""
        field, key = BIBLIOGRAPHY_LINE.reference.span, None
        for row, line in enumerate([*body, ""]):
            if reference := line[field].rstrip(" "):
                key = Key(row, field.start, reference)
            elif key and not line:
                yield key
                key = None

    def label(self, key: str) -> str:
        """References are in EBCDIC order, which has all the small letters before the capitals."""
        first = key.lstrip(" ")[:1]
        return first if first.isalpha() else initial(first)


@attrs.frozen
class Searches:
    def keys(self, body: Sequence[str]) -> Iterator[Key]:
        for row, line in enumerate(body):
            if line.startswith("SEARCH ") and not (row and body[row - 1]):
                yield Key(row, 0, line)

    def label(self, key: str) -> str:
        return key


@attrs.frozen
class Plain:
    def keys(self, body: Sequence[str]) -> Iterator[Key]:
        return iter(())

    def label(self, key: str) -> None:
        return None


Kind: TypeAlias = Kwic | Kwoc | Bibliography | Searches | Plain


def kind_of(program: str | None, width: int | None, lines: Sequence[str]) -> Kind:
    """Judge by the program that signed the totals, or else by the columns of the first lines.

    ``width`` is that of the dated heading, which is as wide as the program's line.
    """
    if program in ("KWICA", "KWICD"):
        pc = _pc_of(lines, width)
        return Kwic(pc, filed=program == "KWICD") if pc else Plain()
    if program:
        signed: dict[str, Kind] = {"KWICB": Bibliography(), "KWICC": Kwoc(), "KWICQ": Searches()}
        return signed.get(program, Plain())
    if width is None or not lines:
        return Plain()
    if len(lines) > 1 and (pc := _pc_of(lines, width)):
        return Kwic(pc)
    if _is_bibliography(lines, width):
        return Bibliography()
    return Kwoc() if _is_kwoc(lines, width) else Plain()


def _pc_of(lines: Sequence[str], width: int | None) -> int | None:
    """In every line the gutter is a blank between words, left of the gap before the reference."""
    ranks: dict[int, tuple[bool, bool]] = {}
    for pc in range(1, _WIDEST_CONTEXT + 1):
        layout = kwic_line_layout(pc, 1)
        if not lines or (width and layout.length > width):
            break
        left, gutter, right = layout.left.span, layout.gutter.span, layout.right.span
        if all(
            line[gutter] == " "
            and line[right].isalnum()
            and not line[left][-1].isalpha()
            and " " * layout.gap.length in line[right.stop :]
            for line in lines
        ):
            # In a listing of a line or two, the start of a title would pass too.
            in_context = any(line[left][-2:].strip() for line in lines)
            ranks[pc] = in_context, pc == DEFAULT_PC
    return max(ranks, key=ranks.__getitem__, default=None)


def _is_bibliography(lines: Sequence[str], width: int) -> bool:
    layout = BIBLIOGRAPHY_LINE
    # Only a heading card prints in the gap.
    cited = sum(line[layout.gap.span].isspace() for line in lines)
    return width == layout.length and cited * 2 > sum(map(bool, lines))


def _is_kwoc(lines: Sequence[str], width: int) -> bool:
    layout = kwoc_line_layout(width)
    titles = [line for line in lines if line and not is_term(line)]
    return any(line[layout.reference.span] for line in titles) and not any(
        (line[layout.indent.span] + line[layout.gap.span]).strip() for line in titles
    )
