"""How two values compare: as numbers if both are numbers, and else in filing order."""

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


def number_of(text: str) -> Decimal | None:
    return Decimal(text) if _NUMBER.fullmatch(text := text.strip()) else None


def comparer(relation: str, value: str) -> Callable[[str], bool]:
    """A test of whether a text stands in this relation to the value."""
    holds, number, filed = RELATIONS[relation], number_of(value), _filed(value)

    def test(text: str) -> bool:
        if number is not None and (other := number_of(text)) is not None:
            return bool(holds(other, number))
        return bool(holds(_filed(text), filed))

    return test


def _filed(text: str) -> bytes:
    return folding.spelt(text).translate(ebcdic.FILING)
