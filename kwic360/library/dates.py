"""The date of a document, however a source writes it."""

import re

from kwic360.indexing.years import YEAR

_MONTHS = (
    "jan|ene", "feb|f[eé]v", "mar", "apr|abr|avr", "may|mai", "jun|juin", "jul|juil",
    "aug|ago|ao[uû]", "sep|set", "oct|out|okt", "nov", "dec|dic|dez|déc",
)  # fmt: skip
_MONTH = re.compile(rf"(?:{'|'.join(f'({month})' for month in _MONTHS)})[a-zçé]*", re.IGNORECASE)
_YEAR_OF_DATE = re.compile(rf"(?<!\d){YEAR}(?=\d{{4}}\b|\D|$)")
_GROUPED_YEAR = re.compile(r"([12])[,.'’\s]?(\d{3})(?:[.,]0+)?")
_LONE_YEAR = re.compile(rf"[\[(]?[-c©]? ?({YEAR})[\])]?\.?")
_NUMERIC = re.compile(
    rf"({YEAR})(?:(\d\d)(\d\d)|[-/](\d{{0,2}})(?:[-/](\d{{0,2}}))?/?(?:[T ]\d\d:.*)?)", re.ASCII
)
_ISO = re.compile(r"(\d{4})(?:-(0[1-9]|1[0-2])(?:-(0[1-9]|[12]\d|3[01]))?)?", re.ASCII)
_WORD = re.compile(r"[^\s,./-]+")
_LONGEST = 40
# What a program that must have a number writes for no year.
_NONE = ("0", "0.0", "0000", "9999")


def date_of(text: str) -> str:
    """``1987``, ``1987-03`` or ``1987-03-02`` if that is all that it says; else as it stands."""
    if len(text) <= 4 or len(text) > _LONGEST:
        return "" if text in _NONE else text.strip("/ ")
    if found := _GROUPED_YEAR.fullmatch(text):
        return found[1] + found[2]
    if found := _LONE_YEAR.fullmatch(text):
        return found[1]
    if found := _NUMERIC.fullmatch(text):
        month, day = int(found[2] or found[4] or 0), int(found[3] or found[5] or 0)
        return _iso(found[1], month, day) or text
    return _in_words(text) or text.strip("/ ")


def _in_words(text: str) -> str:
    words = [word for word in _WORD.findall(text) if word != "de"]
    years = [word for word in words if re.fullmatch(YEAR, word)]
    months = list(filter(None, map(month_of, words)))
    days = [int(word) for word in words if word.isdecimal() and len(word) <= 2]
    if len(years) == len(months) == 1 and len(days) <= 1 and len(words) == 2 + len(days):
        return _iso(years[0], months[0], sum(days))
    return ""


def month_of(word: str) -> int:
    """From 1, or 0 for a word that is no month's name."""
    found = _MONTH.fullmatch(word.removesuffix("."))
    return found.lastindex or 0 if found else 0


def _iso(year: str, month: int, day: int) -> str:
    date = year + f"-{month:02}" * bool(month) + f"-{day:02}" * bool(month and day)
    return date if _ISO.fullmatch(date) else ""


def parts_of(date: str) -> list[int]:
    """Its year, month and day, as far as they are known. None, if it is in words."""
    found = _ISO.fullmatch(date)
    return [int(part) for part in found.groups() if part] if found else []


def year_of(date: str) -> str:
    """Empty for a date that has none, such as "in press"."""
    if len(date) <= 4:
        return date if len(date) == 4 and date.isascii() and date.isdigit() else ""
    found = _YEAR_OF_DATE.search(date)
    return found[0] if found else ""


def with_year(date: str, year: str) -> str:
    """The date of a source that has the year apart. Where they disagree, the year is right."""
    year = date_of(year)
    if not (date and year):
        return date or year
    if not year_of(date := date_of(date)):
        date = _in_words(f"{date} {year}")
    return date if year_of(date) == year_of(year) != "" and len(date) > len(year) else year
