"""What a spreadsheet does to a cell that looks like a number or a date, and how to undo it."""

import math
import re
from datetime import date, timedelta

from kwic360.library import dates

_MONTH = r"[^\W\d_]{3,9}\.?"
_AT_RISK = re.compile(
    rf"[-\d\s.,/:%$()]++(?:[eE][-+]?\d+)?|\d+[- ]{_MONTH}(?:[- ]\d+)?"
    rf"|{_MONTH}[- ][\d, ]+|true|false",
    re.IGNORECASE,
)
_SAFE = re.compile(r"0|[1-9]\d{0,10}|\D*|[-+].*")
_DATE = re.compile(
    rf"(?:\d{{1,4}}([-/.])\d\d?\1\d{{1,4}}|\d\d?\.?[- /]({_MONTH})(?:[- /]\d+)?|({_MONTH})[- /]\d+)"
    r"(?:[ T]0?0:00(?::00)?)?"
)
_ROUNDED = re.compile(r"\d[.,]\d+E\+\d\d")


def is_at_risk(cell: str) -> bool:
    if len(cell) > 30 or not _AT_RISK.fullmatch(cell):
        return False
    return cell.isalpha() or not _SAFE.fullmatch(cell)


def is_spoilt(cell: str) -> bool:
    """Whether a page, an issue or an ISBN has become a date such as 09-Mar, or 9.78E+12."""
    found = _DATE.fullmatch(cell)
    if found and found[1]:
        return re.search(r"(?<!\d)(?:19|20)\d\d(?!\d)", cell) is not None and cell.count("-") != 1
    is_date = found and "-" in cell and dates.month_of(found[2] or found[3])
    return bool(is_date or _ROUNDED.fullmatch(cell))


def of_serial(cell: str) -> str:
    """The date that a spreadsheet shows as 31851 in a cell with no format; or else nothing."""
    found = re.fullmatch(r"([1-5]\d{4})(?:[.,]\d+)?", cell)
    return str(date(1899, 12, 30) + timedelta(int(found[1]))) if found else ""


def is_retyped(cell: str, exact: str) -> bool:
    """Whether a spreadsheet could have made the cell of that text. If not, a person changed it."""
    if cell.lower() == exact.lower():
        return True
    if (number := _number(cell)) is not None:
        tolerance = 1e-2 if "E" in cell else 1e-14
        was = _number(exact.replace(",", "")), _number(exact)
        return any(n is not None and math.isclose(number, n, rel_tol=tolerance) for n in was)
    if not _DATE.fullmatch(cell) or (len(dates.parts_of(exact)) == len(dates.parts_of(cell)) == 3):
        return cell == f"{exact} 00:00:00"
    left = _parts(re.sub(r"[ T]0?0:00.*", "", cell))
    for part in _parts(exact):
        if part not in left:
            return False
        left.remove(part)
    # It adds this year to a day and a month, and the first day to a month and a year.
    return left in ([], [1]) or (len(left) == 1 and not re.search(r"\d{4}", exact))


def _number(text: str) -> float | None:
    is_number = re.fullmatch(r"[-+]?\d*[.,]?\d+\.?(?:[eE][-+]?\d+)?", text[:40])
    return float(is_number[0].replace(",", ".").rstrip(".")) if is_number else None


def _parts(text: str) -> list[int]:
    """A year may have lost its century."""
    words = re.findall(r"\d+|[^\W\d_]+", text[:40])
    return [int(word) % 100 if word.isdecimal() else dates.month_of(word) for word in words]
