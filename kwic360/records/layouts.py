"""Where each field lies, in the manual's 1-based columns. No other file holds an offset."""

from collections.abc import Mapping
from functools import cache

import attrs
import numpy as np

from kwic360.records import ebcdic, packed
from kwic360.records.blocks import Block, keys_of


@attrs.frozen
class Field:
    name: str
    first: int
    last: int
    packed: bool = False

    @property
    def length(self) -> int:
        return self.last - self.first + 1

    @property
    def span(self) -> slice:
        return slice(self.first - 1, self.last)

    @property
    def columns(self) -> str:
        return f"{self.first}-{self.last}"

    def of(self, block: Block) -> Block:
        """This field of every record, as a view that may be written to."""
        return block[:, self.span]

    def put(self, block: Block, values: Block) -> None:
        """As strings they are copied in one move each, and not byte by byte."""
        keys_of(self.of(block))[:] = keys_of(values)

    def read(self, record: bytes) -> str | int:
        data = record[self.span]
        return packed.unpack(data) if self.packed else ebcdic.decode(data).rstrip(" ")

    def write(self, value: str | int) -> bytes:
        if self.packed:
            return packed.pack(int(value), self.length)
        text = str(value)
        if len(text) > self.length:
            raise ValueError(f"{self.name} holds {self.length} characters, not {len(text)}")
        try:
            return ebcdic.encode(text.ljust(self.length))
        except UnicodeEncodeError as error:
            raise ValueError(f"{self.name}: EBCDIC has no {text[error.start]!r}") from None


class Layout:
    """The fields of one kind of record, which are also its attributes: ``CARD.reference``."""

    def __init__(self, length: int, *fields: Field) -> None:
        columns = [column for field in fields for column in range(field.first, field.last + 1)]
        if columns != list(range(1, length + 1)):
            raise ValueError(f"the fields do not fill columns 1-{length} once each")
        self.length = length
        self.fields = fields
        vars(self).update({field.name: field for field in fields})

    def __getattr__(self, name: str) -> Field:
        raise AttributeError(f"this layout has no field {name}")

    def read(self, record: bytes) -> dict[str, str | int]:
        if len(record) != self.length:
            raise ValueError(f"a record of this kind has {self.length} bytes, not {len(record)}")
        return {field.name: field.read(record) for field in self.fields}

    def write(self, values: Mapping[str, str | int]) -> bytes:
        return b"".join(field.write(values.get(field.name, "")) for field in self.fields)


CARD = Layout(
    80,
    Field("text", 1, 60),
    Field("reference", 61, 72),
    Field("sequence", 73, 74),
    Field("card_class", 75, 75),
    Field("free", 76, 80),
)

AUTHOR_COLUMNS = (1, 21, 41)

FIELD_CARD = Layout(
    80,
    Field("text", 1, 60),
    Field("reference", 61, 72),
    Field("number", 73, 76),
    Field("tag", 77, 80),
)

KWOC = Layout(
    600,
    Field("term", 1, 60),
    Field("reference", 61, 72),
    Field("date", 73, 78),
    Field("title_length", 79, 80, packed=True),
    Field("title", 81, 580),
    Field("free", 581, 600),
)

STOP_WORDS = Layout(72, *(Field(f"word{n + 1}", 12 * n + 1, 12 * n + 12) for n in range(6)))
END_OF_STOP_WORDS = "999999999999"

TERM = Layout(80, Field("term", 1, 60), Field("free", 61, 80))

STATISTIC = Layout(
    80,
    Field("term", 1, 60),
    Field("count", 61, 64, packed=True),
    Field("free", 65, 80),
)

DEFAULT_PC, DEFAULT_FC = 23, 36


@cache
def kwic_layout(pc: int, fc: int) -> Layout:
    """The KWIC record, with PC bytes before the keyword and FC bytes from it on."""
    return Layout(
        26 + pc + fc,
        Field("reference", 1, 12),
        Field("date", 13, 18),
        Field("keyword_length", 19, 20, packed=True),
        Field("free", 21, 26),
        Field("left", 27, 26 + pc),
        Field("right", 27 + pc, 26 + pc + fc),
    )


# The printed lines are layouts too.

BIBLIOGRAPHY_LINE = Layout(
    74, Field("reference", 1, 12), Field("gap", 13, 14), Field("text", 15, 74)
)


@cache
def kwic_line_layout(pc: int, fc: int) -> Layout:
    return Layout(
        pc + fc + 15,
        Field("left", 1, pc),
        Field("gutter", pc + 1, pc + 1),
        Field("right", pc + 2, pc + fc + 1),
        Field("gap", pc + fc + 2, pc + fc + 3),
        Field("reference", pc + fc + 4, pc + fc + 15),
    )


# After a term that is repeated at the top of a page.
CONTINUED = b" (CONT.)"


@cache
def kwoc_line_layout(lsize: int) -> Layout:
    """A line of title. A term has its own line, and all of it."""
    return Layout(
        lsize,
        Field("indent", 1, 4),
        Field("title", 5, lsize - 14),
        Field("gap", lsize - 13, lsize - 12),
        Field("reference", lsize - 11, lsize),
    )


CARD_ORDER = (CARD.reference, CARD.card_class, CARD.sequence)
FIELD_CARD_ORDER = (FIELD_CARD.reference, FIELD_CARD.number)


def card_keys(cards: Block) -> Block:
    return np.concatenate([field.of(cards) for field in CARD_ORDER], axis=1)


def sort_statement(*keys: Field | tuple[Field, str]) -> str:
    """The SORT statement that orders records on these fields, each as CH or in a format given."""
    pairs = [key if isinstance(key, tuple) else (key, "CH") for key in keys]
    fields = ",".join(f"{field.first},{field.length},{format},A" for field, format in pairs)
    return f"SORT FIELDS=({fields})"
