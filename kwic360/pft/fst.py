"""Field select tables: the keys that formats and techniques take from a record."""

import re
import unicodedata
from collections.abc import Callable, Collection, Iterable, Iterator
from typing import NamedTuple

from kwic360.errors import Kwic360Error
from kwic360.library.record import Record, tag_of
from kwic360.pft.database import Database
from kwic360.pft.expression_parser import TagNamed
from kwic360.pft.format import ALONE, Format
from kwic360.pft.functions import key_of
from kwic360.pft.lexer import Include, Source
from kwic360.pft.modes import upper

TECHNIQUES = range(9)
_WORDS, _PREFIXED = 4, 4
_ROW = re.compile(r"\s*(\S*)\s*([0-9]*)")


class Key(NamedTuple):
    key: str
    mfn: int
    tag: str
    occurrence: int
    position: int
    """What CDS/ISIS calls the count."""


class _Letters(dict[int, str]):
    def __missing__(self, code: int) -> str:
        # The vowels of many scripts are marks.
        self[code] = chr(code) if unicodedata.category(chr(code))[0] in "LM" else " "
        return self[code]


_LETTERS = _Letters()


def _subfields(line: str) -> list[str]:
    start, *parts = line.split("^")
    return [start] * bool(start) + [part[1:] for part in parts]


_TERMS: list[Callable[[str], list[str]]] = [
    lambda line: [line],
    _subfields,
    re.compile("<([^>]*)>?").findall,
    re.compile("/([^/]*)/?").findall,
    lambda line: line.translate(_LETTERS).split(),
]


def stop_words_in(text: str) -> frozenset[str]:
    return frozenset(upper(text).split())


def terms(
    output: str, technique: int, stop_words: Collection[str] = (), divider: str | None = "%"
) -> Iterator[tuple[str, int, int]]:
    """Each term of a format's output, with its prefix, as written; its occurrence; its count."""
    prefix = ""
    if technique > _PREFIXED:
        technique -= _PREFIXED
        if (end := output.find(output[:1], 1)) > 0:
            prefix, output = output[1:end], output[end + 1 :]
    terms_in, stops = _TERMS[technique], stop_words if technique == _WORDS else ()
    for occurrence, text in enumerate(output.split(divider) if divider else [output], 1):
        found = [term for line in text.split("\n") if line for term in terms_in(line)]
        for position, term in enumerate(found, 1):
            if (term := term.strip(" ")) and not (stops and upper(term) in stops):
                yield prefix + term, occurrence, position


class Table:
    """Lines of ``tag technique format``."""

    def __init__(
        self,
        source: Source | str,
        stop_words: Iterable[str] = (),
        include: Include | None = None,
        tag_named: TagNamed = tag_of,
    ) -> None:
        source = Source("table", source) if isinstance(source, str) else source
        self._stop_words = stop_words_in(" ".join(stop_words))
        self._rows = [
            _row(Source(source.name, line, number), include, tag_named)
            for number, line in enumerate(source.text.split("\n"), source.line)
            if line.strip(" \t\r\x1a")
        ]
        self.warnings = [warning for *_, format in self._rows for warning in format.warnings]

    def keys(self, record: Record, mfn: int = 1, database: Database = ALONE) -> Iterator[Key]:
        for tag, technique, format in self._rows:
            output = format(record, mfn, 0, database)
            for term, occurrence, position in terms(output, technique, self._stop_words):
                yield Key(key_of(term), mfn, tag, occurrence, position)

    def __call__(self, record: Record, mfn: int, database: Database) -> Iterator[str]:
        """The keys alone, as a ``Database`` wants them."""
        return (key.key for key in self.keys(record, mfn, database))


def _row(line: Source, include: Include | None, tag_named: TagNamed) -> tuple[str, int, Format]:
    found = _ROW.match(line.text)
    assert found
    tag = tag_of(found[1]) or (found[1].isdigit() and found[1].lstrip("0"))
    if not tag:
        raise Kwic360Error(
            "expected a tag, a technique and a format, as in 24 4 mhl,v24.",
            line.place(found.start(1)),
        )
    if found[2] not in map(str, TECHNIQUES):
        raise Kwic360Error("expected a technique, 0 to 8.", line.place(found.start(2)))
    source = Source(line.name, line.text, line.line, found.end())
    return tag, int(found[2]), Format(source, include, tag_named)
