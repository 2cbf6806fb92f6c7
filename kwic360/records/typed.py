"""Single records as objects. The library offers these; the programs work on blocks.

Text fields come without their padding. ``to_bytes`` and ``from_bytes`` raise ValueError for what
does not fit the layout.
"""

import re
from collections.abc import Iterable
from typing import Any, ClassVar, Self

import attrs

from kwic360.records import layouts
from kwic360.records.layouts import DEFAULT_FC, DEFAULT_PC, Layout, kwic_layout


class _Record:
    __slots__ = ()
    _layout: ClassVar[Layout]

    @classmethod
    def from_bytes(cls, record: bytes) -> Self:
        return cls(**cls._layout.read(record))

    def to_bytes(self) -> bytes:
        return self._layout.write(_values(self))


def _values(record: Any) -> dict[str, Any]:
    return attrs.asdict(record)


def _sequence(value: int | str) -> int:
    if not re.fullmatch("[0-9]{1,2}", str(value)):
        raise ValueError(f"sequence is a number of up to two digits, not {value!r}")
    return int(value)


def _words(words: Iterable[str]) -> tuple[str, ...]:
    if isinstance(words, str):
        raise ValueError(f"words is a sequence of words, not the one text {words!r}")
    return tuple(words)


@attrs.frozen
class Card(_Record):
    """An 80-column bibliographic card."""

    text: str
    reference: str
    sequence: int = attrs.field(converter=_sequence)
    card_class: str = attrs.field()
    free: str = ""

    _layout: ClassVar[Layout] = layouts.CARD

    def to_bytes(self) -> bytes:
        return self._layout.write(_values(self) | {"sequence": f"{self.sequence:02}"})


@attrs.frozen
class KwicRecord:
    """One keyword in its context. ``left`` keeps any blanks that come before the keyword."""

    reference: str
    date: str
    keyword_length: int
    left: str
    right: str
    free: str = ""

    @classmethod
    def from_bytes(cls, record: bytes, pc: int = DEFAULT_PC, fc: int = DEFAULT_FC) -> Self:
        values: dict[str, Any] = kwic_layout(pc, fc).read(record)
        values["left"] = values["left"].ljust(pc).lstrip(" ")
        return cls(**values)

    def to_bytes(self, pc: int = DEFAULT_PC, fc: int = DEFAULT_FC) -> bytes:
        return kwic_layout(pc, fc).write(_values(self) | {"left": self.left.rjust(pc)})


@attrs.frozen
class KwocRecord(_Record):
    """An author, a descriptor or a title word, with the title that it leads to."""

    term: str
    reference: str
    date: str
    title: str
    title_length: int = attrs.Factory(lambda self: len(self.title), takes_self=True)
    free: str = ""

    _layout: ClassVar[Layout] = layouts.KWOC


@attrs.frozen
class StopWords:
    """Up to six primary (stop) words. A record may have 72 bytes or 80."""

    words: tuple[str, ...] = attrs.field(
        converter=_words, validator=attrs.validators.max_len(len(layouts.STOP_WORDS.fields))
    )

    @classmethod
    def from_bytes(cls, record: bytes) -> Self:
        if len(record) == layouts.CARD.length:
            record = record[: layouts.STOP_WORDS.length]
        return cls(tuple(str(word) for word in layouts.STOP_WORDS.read(record).values() if word))

    def to_bytes(self) -> bytes:
        names = (field.name for field in layouts.STOP_WORDS.fields)
        return layouts.STOP_WORDS.write(dict(zip(names, self.words, strict=False)))


@attrs.frozen
class Term(_Record):
    """A secondary term, for STOP or GO."""

    term: str
    free: str = ""

    _layout: ClassVar[Layout] = layouts.TERM


@attrs.frozen
class Statistic(_Record):
    """A term and the number of documents that have it."""

    term: str
    count: int
    free: str = ""

    _layout: ClassVar[Layout] = layouts.STATISTIC
