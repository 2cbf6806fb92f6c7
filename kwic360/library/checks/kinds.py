"""The kinds of value that no pattern can tell: dates, countries and identifiers."""

import datetime
import re
from collections.abc import Callable
from functools import cache

import attrs

from kwic360.library.citation import is_doi

_LEAP_YEAR = 2000
_REMARK = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|IS[BS]N[- ]?1[03]\b|\b(?:v|vol|t)\. ?\d+", re.I)
_DASH = re.compile("[-‐-―−]")
_NUMBER = re.compile("[0-9]+[Xx]?(?: +[0-9]+[Xx]?| +[Xx]\\b)*")


@attrs.frozen
class Kind:
    fits: Callable[[str], bool]
    expected: str
    mend: str


def _is_date(text: str) -> bool:
    if not re.fullmatch("[0-9]{8}", text):
        return False
    year, month, day = int(text[:4]), int(text[4:6]), int(text[6:])
    try:
        datetime.date(year or _LEAP_YEAR, month or 1, day or 1)
    except ValueError:
        return False
    return bool(month or not day)


@cache
def _countries() -> frozenset[str]:
    import pycountry

    return frozenset(c.alpha_2 for c in (*pycountry.countries, *pycountry.historic_countries))


def _adds_up_to_elevens(number: str) -> bool:
    values = (10 if digit in "Xx" else int(digit) for digit in reversed(number))
    return number[:-1].isdigit() and sum(n * v for n, v in enumerate(values, 1)) % 11 == 0


def _is_isbn(number: str) -> bool:
    if re.fullmatch("97[89][0-9]{10}", number):
        return sum(int(digit) * (3 if n % 2 else 1) for n, digit in enumerate(number)) % 10 == 0
    return len(number) == 10 and _adds_up_to_elevens(number)


def _is_issn(number: str) -> bool:
    return len(number) == 8 and _adds_up_to_elevens(number)


def _each(is_right: Callable[[str], bool]) -> Callable[[str], bool]:
    """A field may list several numbers, with remarks. A blank may part two, or stand in one."""

    def fits(text: str) -> bool:
        runs = [run.split() for run in _NUMBER.findall(_DASH.sub("", _REMARK.sub(";", text)))]
        return bool(runs) and all(is_right("".join(r)) or all(map(is_right, r)) for r in runs)

    return fits


_COMPARE = "Compare it with the document."
KINDS = {
    "date": Kind(
        _is_date, "a real date as YYYYMMDD", "Write zeros for what is unknown, as in 19790000."
    ),
    "country": Kind(
        lambda code: code in _countries(),
        "a country's code in ISO 3166",
        "Write its two capitals, as in JM.",
    ),
    "isbn": Kind(_each(_is_isbn), "an ISBN, of 10 or 13 digits with a right check digit", _COMPARE),
    "issn": Kind(_each(_is_issn), "an ISSN, of 8 digits with a right check digit", _COMPARE),
    "doi": Kind(is_doi, "a DOI, such as 10.1000/182", _COMPARE),
}
