"""The fields that a search may name, beyond those of KWIC/360 cards."""

import re
from collections.abc import Iterable

from kwic360.library.record import SUBFIELD, tag_of

# A bare digit is a card's class, and a word of letters alone is a name.
_TAG = re.compile(r"V([0-9]+)|V?([A-Z][A-Z0-9]*[0-9][A-Z0-9]*)|([0-9]{2,})|V?(LDR)")


class Fields:
    """KWIC/360 cards have no others. ``description`` ends a list of the fields, in a message."""

    description = " or a class from 0 to 9"

    def has(self, name: str) -> bool:
        return False

    def names(self) -> Iterable[str]:
        return ()


class _AnyFields(Fields):
    """Before the file can be seen, any name may be right."""

    def has(self, name: str) -> bool:
        return True


NO_FIELDS, ANY_FIELDS = Fields(), _AnyFields()


def parted(name: str) -> tuple[str, str]:
    """``V245^AB`` is the field V245, and its subfields a and b."""
    field, _, codes = name.partition(SUBFIELD)
    return field, codes.lower()


def tag_in(field: str) -> str | None:
    """The tag that V30, 030 or A08 is, whatever the base."""
    found = _TAG.fullmatch(field)
    return tag_of(found[found.lastindex or 0]) if found else None
