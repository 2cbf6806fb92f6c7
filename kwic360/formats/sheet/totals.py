"""The rows of a sheet that are no documents: blank ones, and those that add up its columns."""

import re
from collections.abc import Sequence

from kwic360.library import dates

NOTE = "a row of totals, which is not read."

_BLANKS = frozenset(("", "-", "--", "---", "–", "—", "#N/A", "#REF!"))
_LABEL = re.compile(
    r"(?i)(?:grand |sub-?)?(?:total(?:e?s|e|i|\sgeneral|\sgeral)?|sum(?:a|me)|gesamt\w*)"
    r"(?: (?:de |of )?(?:records|titles|items|books|registros|t[ií]tulos|libros))?[ :=\d.,]*"
)
_FIGURE = re.compile(r"[-+$€£%\d\s.,']+")


def is_blank(cells: Sequence[str]) -> bool:
    return _BLANKS.issuperset(cells)


def is_total(cells: Sequence[str], dated: Sequence[int]) -> bool:
    """A document may be called Total, but then it has a number before it, a year, or more text."""
    filled = filter(None, cells)
    return (
        _LABEL.fullmatch(next(filled)) is not None
        and all(map(_FIGURE.fullmatch, filled))
        and not any(dates.parts_of(cells[n]) for n in dated if n < len(cells))
    )
