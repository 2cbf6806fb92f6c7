"""What a field is worth as a number or a date, and how a result is written."""

import datetime
import re
from contextlib import suppress
from decimal import MAX_EMAX, MIN_EMIN, ROUND_HALF_UP, Context, Decimal

from kwic360.query.comparison import date_in

MOST_DIGITS, MOST_DECIMALS = 40, 10
# So many that nothing short of a division is rounded before a result is written.
ARITHMETIC = Context(prec=4 * MOST_DIGITS, Emax=MAX_EMAX, Emin=MIN_EMIN)
DATE_FORMS = "YYYYMMDD, YYYY/MM/DD or DD/MM/YY"

_NOT_KEPT = re.compile("[^0-9.]")
# A decimal comma, the point of an abbreviation, and a minus that follows a currency.
_MISLEADING = re.compile(
    r"\d,(?!\d{3}(?!\d))\d|\.\d+,\d|\A\D*(?:0,\d|[^\W\d]\. ?\d|/\. ?\d|[$€£] ?[-\u2212]\d)"
)
_MINUS = ("-", "\u2212")
_DAY_ZERO = datetime.date(1899, 12, 31)


class NoResult(Exception):
    """The text says why."""


def number_in(text: str) -> tuple[Decimal, bool]:
    """The number, and whether characters were dropped to make it. A second point is dropped."""
    text = text.strip()
    sign = "-" * text.startswith(_MINUS)
    whole, point, fraction = _NOT_KEPT.sub("", text).partition(".")
    fraction = fraction.replace(".", "")
    if not (whole or fraction):
        return Decimal(0), bool(text)
    kept = f"{sign}{whole}{point}{fraction}"
    return Decimal(kept), len(kept) < len(text)


def is_misread(text: str) -> bool:
    """Whether ``number_in`` gives another amount than a person would read."""
    return bool(_MISLEADING.search(text))


def day_in(text: str) -> Decimal | None:
    if date := date_in(text):
        with suppress(ValueError):
            return day_of(datetime.date(*date))
    return None


def day_of(date: datetime.date) -> Decimal:
    """MINISIS's day of the century: 1 January 1900 is day 1."""
    return Decimal((date - _DAY_ZERO).days)


def written(value: Decimal, decimals: int | None) -> str:
    """Halves round away from zero. With no ``decimals``, it has as many as it needs."""
    if value and value.adjusted() >= MOST_DIGITS:
        raise NoResult(f"it has over {MOST_DIGITS} digits")
    unit = Decimal(1).scaleb(-(MOST_DECIMALS if decimals is None else decimals))
    rounded = value.quantize(unit, ROUND_HALF_UP, ARITHMETIC)
    text = f"{rounded or rounded.copy_abs():f}"
    return text.rstrip("0").rstrip(".") if decimals is None else text
