"""The tagged record of ISIS and MARC: a reference, and fields in order."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import TypeAlias

import attrs

from kwic360.records.layouts import FIELD_CARD

Field: TypeAlias = tuple[str, str]
"""A tag, as ``tag_of`` spells it, and any text."""

SUBFIELD = "^"
# MARC may have a real ^ in its text. The two signs change places, so that it comes back.
CARET = "\x1f"
# The two fields that say something of the record, and nothing of its document.
LEADER, BASE = "LDR", "BASE"
# DOCPAL's tag for the number in a journal, which a record of any base is given.
NUMBER_TAG = "97"

LONGEST_REFERENCE = FIELD_CARD.reference.length
_VISIBLE = "!-~¡-¬®-ÿ"
_REFERENCE = re.compile(f"(?! )[ {_VISIBLE}]{{1,{LONGEST_REFERENCE}}}(?<! )")
_TAG = re.compile("0*([0-9]{1,4})|((?![0-9]+$)[A-Za-z0-9]{3,4})")
_ESCAPED = re.compile("&#x(10[0-9A-Fa-f]{4}|[0-9A-Fa-f]{1,5});")


def _in_order(fields: Iterable[Field]) -> tuple[Field, ...]:
    return tuple(fields)


@attrs.frozen
class Record:
    """The reference is empty until the record has been given one."""

    reference: str = ""
    fields: tuple[Field, ...] = attrs.field(default=(), converter=_in_order)

    def every(self, tag: str) -> list[str]:
        return [text for other, text in self.fields if other == tag]

    def first(self, tag: str) -> str:
        return next((text for other, text in self.fields if other == tag), "")

    @property
    def is_standard(self) -> bool:
        """Whether it is of standard ISO 2709, with indicators before its subfields."""
        return self.first(LEADER)[10:11] in ("1", "2")

    def by_tag(self) -> dict[str, list[str]]:
        """The occurrences of each tag, for a caller that will ask for many."""
        occurrences: dict[str, list[str]] = {}
        for tag, text in self.fields:
            occurrences.setdefault(tag, []).append(text)
        return occurrences


@lru_cache(maxsize=4096)
def tag_of(written: str) -> str | None:
    """``4``, ``04`` and ``004`` are the tag ``4``, and ``a08`` is ``A08``. None if it is no tag."""
    found = _TAG.fullmatch(written)
    return (found[1] or found[2].upper()) if found else None


def is_reference(text: str) -> bool:
    """Whether the columns of the reference can hold this, and give it back."""
    return _REFERENCE.fullmatch(text) is not None


def subfields(text: str) -> tuple[str, list[tuple[str, str]]]:
    """What comes before the first subfield; and each subfield's code, in lower case, and text."""
    start, *parts = text.split(SUBFIELD)
    return start, [(part[0].lower(), part[1:]) for part in parts if part]


def as_number(character: str) -> str:
    return f"&#x{ord(character):02X};"


def escaped(text: str, unfit: re.Pattern[str]) -> str:
    """Each character that ``unfit`` matches becomes its number, as ``&#x141;``."""
    return unfit.sub(lambda found: as_number(found[0]), text)


def unescaped(text: str) -> str:
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text) if "&#x" in text else text
