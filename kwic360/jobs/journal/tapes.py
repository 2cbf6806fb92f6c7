"""Whether the sources are a UNISIST tape of DOCPAL's records, which then print as those would."""

from functools import cache

import attrs

from kwic360.library import conversions
from kwic360.library.description import Description
from kwic360.library.record import BASE, LEADER

DOCPAL, _TAPE = "docpal", "unisist"
_LOCAL = "Z"


@cache
def _tags_from(source: str) -> frozenset[str]:
    cards = conversions.cards(conversions.name_of(source, _TAPE))
    return frozenset(card[:3] for card in cards if card[:1].isalnum())


@cache
def _only_docpals() -> frozenset[str]:
    others = (_tags_from(base) for base in conversions.sources_of(_TAPE) if base != DOCPAL)
    return frozenset(tag for tag in _tags_from(DOCPAL).difference(*others) if tag[0] == _LOCAL)


@attrs.define
class Evidence:
    """Some record must have a field that only DOCPAL writes, and none a field that it does not."""

    _sign: bool = False
    _stranger: bool = False

    def weigh(self, description: Description) -> None:
        if description.base.name == _TAPE:
            tags = {tag for tag, _ in description.record.fields} - {BASE, LEADER, "1"}
            self._sign |= not tags.isdisjoint(_only_docpals())
            self._stranger |= not tags <= _tags_from(DOCPAL)
        else:
            self._stranger |= description.base.name != DOCPAL

    @property
    def may_be_docpals(self) -> bool:
        return not self._stranger

    @property
    def is_docpals_tape(self) -> bool:
        return self._sign and not self._stranger
