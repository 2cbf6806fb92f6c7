"""How two values compare: as numbers or as dates if both are, and else in filing order."""

import operator
import re
from collections.abc import Callable
from decimal import Decimal
from typing import Any

from kwic360.query import folding
from kwic360.records import ebcdic

RELATIONS: dict[str, Callable[[Any, Any], Any]] = {
    "<=": operator.le,
    ">=": operator.ge,
    "<>": operator.ne,
    "=": operator.eq,
    "<": operator.lt,
    ">": operator.gt,
}

_NUMBER = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)")
_DATES = [
    re.compile(r"(?P<y>[0-9]{4})(?P<m>[0-9]{2})(?P<d>[0-9]{2})"),
    re.compile(r"(?P<y>[0-9]{4})([/-])(?P<m>[0-9]{1,2})(?:\2(?P<d>[0-9]{1,2}))?"),
    re.compile(r"(?P<d>[0-9]{1,2})/(?P<m>[0-9]{1,2})/(?P<y>[0-9]{2})"),
]
_FIRST_SHORT_YEAR = 1950


def number_of(text: str) -> Decimal | None:
    return Decimal(text) if _NUMBER.fullmatch(text := text.strip()) else None


def date_in(text: str) -> tuple[int, int, int] | None:
    """Its year, month and day, with 0 for what is unknown. They may be no real date."""
    for form in _DATES:
        if found := form.fullmatch(text.strip()):
            year = int(found["y"])
            if len(found["y"]) == 2:
                year = _FIRST_SHORT_YEAR + (year - _FIRST_SHORT_YEAR) % 100
            return year, int(found["m"]), int(found["d"] or 0)
    return None


def comparer(relation: str, value: str) -> Callable[[str], bool]:
    """A test of whether a text stands in this relation to the value."""
    holds, number, filed = RELATIONS[relation], number_of(value), _filed(value)
    date = date_in(value)

    def test(text: str) -> bool:
        if number is not None and (other := number_of(text)) is not None:
            return bool(holds(other, number))
        if date and (other_date := date_in(text)):
            return bool(holds(other_date, date))
        return bool(holds(_filed(text), filed))

    return test


def _filed(text: str) -> bytes:
    return folding.spelt(text).translate(ebcdic.FILING)
