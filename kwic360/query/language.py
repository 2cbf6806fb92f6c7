"""What a search asks for. Each criterion prints as it would be written."""

import re
from collections.abc import Mapping
from enum import Enum
from typing import Self, TypeAlias

import attrs

from kwic360.query import folding
from kwic360.records import classes, ebcdic

TRUNCATION = "$"
REFERENCE, TITLE, YEAR = "REFERENCE", "TITLE", "YEAR"
NAMED_CLASSES = {
    "AUTHOR": classes.AUTHORS,
    TITLE: classes.TITLE,
    "IMPRINT": classes.IMPRINT,
    "SYNOPSIS": classes.SYNOPSIS,
    "NOTES": classes.NOTES,
}
CLASSES = NAMED_CLASSES | {str(n): code for n, code in enumerate(ebcdic.DIGITS)}
CARD_FIELDS = frozenset([*CLASSES, REFERENCE, YEAR])

_NEEDS_QUOTES = re.compile(r"""[()=<>:"$]|^[.']|^(ANY|TEXT)( |$)|(^| )(AND|E?OR|NOT)( |$)""")


class Operator(Enum):
    AND = "AND"
    AND_NOT = "AND NOT"
    OR = "OR"
    EOR = "EOR"


@attrs.frozen(cache_hash=True)
class Term:
    """A folded descriptor or word. If it is truncated, it stands for all that start so."""

    text: str
    truncated: bool = False

    @classmethod
    def of_descriptor(cls, written: str) -> Self:
        stem = written.rstrip(" ").removesuffix(TRUNCATION)
        return cls(folding.descriptor(ebcdic.encode(stem)), stem != written.rstrip(" "))

    def __str__(self) -> str:
        quoted = '"' + self.text.replace('"', '""') + '"'
        return (quoted if _NEEDS_QUOTES.search(self.text) else self.text) + (
            TRUNCATION if self.truncated else ""
        )


@attrs.frozen(cache_hash=True)
class Descriptor:
    """If a thesaurus brought it in, ``added`` is its spelling there."""

    term: Term
    main_theme: bool = False
    added: str = attrs.field(default="", eq=False)

    def __str__(self) -> str:
        return f"{'.' if self.main_theme else ''}{self.term}"


@attrs.frozen(cache_hash=True)
class Group:
    """What ANY names; or one descriptor, with the others that a thesaurus has for it."""

    name: str
    members: tuple[Descriptor, ...]
    main_theme: bool = False
    is_descriptor: bool = False

    def __str__(self) -> str:
        sign = "." * self.main_theme + ("" if self.is_descriptor else "ANY ")
        return f"{sign}{Term(self.name)}"


@attrs.frozen(cache_hash=True)
class Phrase:
    """``number`` is what was written, if that is a number and the field a tagged one."""

    field: str
    words: tuple[Term, ...]
    number: str = ""

    def __str__(self) -> str:
        if self.number:
            return f"TEXT {self.field} = {self.number}"
        words = " ".join(word.text + TRUNCATION * word.truncated for word in self.words)
        quote = '"' if _NEEDS_QUOTES.search(words.replace(TRUNCATION, "")) else ""
        return f"TEXT {self.field} = {quote}{words}{quote}"


@attrs.frozen(cache_hash=True)
class Comparison:
    field: str
    relation: str
    value: str

    def __str__(self) -> str:
        return f"TEXT {self.field} {self.relation} {Term(self.value)}"


@attrs.frozen(cache_hash=True)
class Presence:
    field: str
    present: bool

    def __str__(self) -> str:
        return f"TEXT {self.field} {'PRESENT' if self.present else 'ABSENT'}"


Criterion: TypeAlias = Descriptor | Group | Phrase | Comparison | Presence
Groups: TypeAlias = Mapping[str, tuple[Term, ...]]


@attrs.frozen
class Search:
    """Each operator follows its two operands, so a search of any length runs without recursion."""

    postfix: tuple[Criterion | Operator, ...]

    @property
    def criteria(self) -> list[Criterion]:
        """Each once, in the order in which they were written."""
        return list(dict.fromkeys(item for item in self.postfix if not isinstance(item, Operator)))

    @property
    def tagged_fields(self) -> set[str]:
        """The fields that it names and that KWIC/360 cards do not have."""
        of_fields = (c for c in self.criteria if not isinstance(c, Descriptor | Group))
        return {criterion.field for criterion in of_fields} - CARD_FIELDS
