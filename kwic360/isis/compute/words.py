"""COMPUTE's statements as words and signs, each of which knows its line and column."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from kwic360.errors import Kwic360Error, Line, Place
from kwic360.isis.settings import unnumbered
from kwic360.library.report import quoted

LONGEST_STATEMENT = 10_000
GOES_ON = "&"

_WORD = re.compile(r"\{[^{}]*\}(?:\^\w)?|[\w.]+(?:\^\w)?|<=|>=|<>|\S")


class Word(NamedTuple):
    text: str
    place: Place

    @property
    def key(self) -> str:
        return self.text.upper()

    def unexpected(self, wanted: str) -> Kwic360Error:
        found = f", not {quoted(self.text)}" if self.text else ""
        return Kwic360Error(f"expected {wanted}{found}.", self.place)


class Statement:
    """A line, with those that continue it. After its last word come words with no text."""

    def __init__(self, lines: list[Line]) -> None:
        self.lines = lines
        self._texts = [line.text.rstrip().removesuffix(GOES_ON) for line in lines]
        self._words = [
            (n, Word(found[0], line.at(found.start() + 1)))
            for n, line in enumerate(lines)
            for found in _WORD.finditer(self._texts[n][:LONGEST_STATEMENT])
        ]
        self._at = 0

    def check(self) -> None:
        last = self.lines[-1]
        if sum(map(len, self._texts)) > LONGEST_STATEMENT:
            reason = f"a statement may have {LONGEST_STATEMENT:,} characters. Shorten this one."
            raise Kwic360Error(reason, self.lines[0].at())
        if last.text.rstrip().endswith(GOES_ON):
            reason = f"expected another line after this {GOES_ON}."
            raise Kwic360Error(reason, last.at(len(last.text.rstrip())))

    def peek(self, ahead: int = 0) -> Word:
        if self._at + ahead < len(self._words):
            return self._words[self._at + ahead][1]
        return Word("", self.lines[-1].at(len(self._texts[-1]) + 1))

    def take(self) -> Word:
        word, self._at = self.peek(), self._at + 1
        return word

    def accept(self, *keys: str) -> str:
        return self.take().key if self.peek().key in keys else ""

    def expect(self, wanted: str, *keys: str) -> str:
        if self.peek().key not in keys:
            raise self.peek().unexpected(wanted)
        return self.take().key

    def end(self, wanted: str = "the end of the statement") -> None:
        self.expect(wanted, "")

    def rest(self) -> str:
        """All that is left, as it was typed."""
        if self._at >= len(self._words):
            return ""
        n, word = self._words[self._at]
        self._at = len(self._words)
        texts = self._texts[n][word.place.column - 1 :], *self._texts[n + 1 :]
        return " ".join(text.strip() for text in texts)


def statements(lines: Iterable[Line]) -> Iterator[Statement]:
    held: list[Line] = []
    for line in unnumbered(lines):
        # After an &, a star multiplies.
        if not line.text.strip() or (line.text.startswith("*") and not held):
            continue
        held.append(Line(line.file, line.number, line.text.replace("\t", " ")))
        if not line.text.rstrip().endswith(GOES_ON):
            yield Statement(held)
            held = []
    if held:
        yield Statement(held)
