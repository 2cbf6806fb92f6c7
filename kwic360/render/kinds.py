"""The kinds of listing, and where each has the words that it is filed by."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import takewhile
from typing import TypeAlias

import attrs

from kwic360.indexing.count_columns import COUNT_HEAD, TERM_HEAD
from kwic360.indexing.labelled import LABELS
from kwic360.indexing.words import DELIMITERS
from kwic360.records import ebcdic
from kwic360.records.layouts import (
    BIBLIOGRAPHY_LINE,
    kwic_line_layout,
)

# A listing does not say what DELIM was, and no keyword is the worse for ending at these as well.
KEYWORD_ENDS = DELIMITERS + '"«»[]{}<>'
DIGITS, SIGNS = "0–9", "#"
COUNT_HEADS = re.compile(f"{COUNT_HEAD} ({TERM_HEAD})(?=  |$)")

_KEYWORD = re.compile(f".[^{re.escape(KEYWORD_ENDS)}]*")
_MARGINS = {label.rjust(BIBLIOGRAPHY_LINE.reference.length): label for label in LABELS.values()}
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
    """``leads`` has the Use or See also that stands under each term that has one."""

    leads: Mapping[str, str] = attrs.field(factory=dict, eq=False)

    def keys(self, body: Sequence[str]) -> Iterator[Key]:
        for row, line in enumerate(body):
            # A term that follows another is the rest of one too long for its line.
            if is_term(line) and not (row and is_term(body[row - 1])):
                yield Key(row, 0, line)

    def label(self, key: str) -> str:
        return initial(key)


def is_term(line: str) -> bool:
    return line[:1] not in ("", " ")


def label_of(line: str) -> str | None:
    """The name of the part of a document that starts on this line of a bibliography."""
    return _MARGINS.get(line[BIBLIOGRAPHY_LINE.reference.span])


@attrs.frozen
class Bibliography:
    """If ``labelled``, as with LABELS and NATURAL."""

    labelled: bool = False

    def keys(self, body: Sequence[str]) -> Iterator[Key]:
        """Heading cards start in the columns of the reference too, but above it."""
        field, key = BIBLIOGRAPHY_LINE.reference.span, None
        for row, line in enumerate([*body, ""]):
            if (reference := line[field].rstrip(" ")) and not (self.labelled and label_of(line)):
                key = Key(row, field.start, reference)
            elif key and not line:
                yield key
                key = None

    def label(self, key: str) -> str:
        """Card order has all the small letters before the capitals."""
        first = key.lstrip(" ")[:1]
        return first if first.isalpha() and not self.labelled else initial(first)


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


@attrs.frozen
class Counts(Plain):
    """Terms and their counts, in columns."""


Kind: TypeAlias = Kwic | Kwoc | Bibliography | Searches | Plain


def stressed(kind: Kind, body: Sequence[str], keys: list[Key]) -> Iterator[Key]:
    """What a page has in bold: its keys, with the titles or the heads of its columns."""
    if isinstance(kind, Counts):
        yield from (Key(0, 0, line) for line in body[:1])
    elif kind == Bibliography(labelled=True):
        for key in keys:
            title = takewhile(lambda line: line and not label_of(line), body[key.row :])
            yield from (Key(row, 0, line) for row, line in enumerate(title, key.row))
    else:
        yield from keys
