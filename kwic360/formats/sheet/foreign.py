"""The rows of a sheet that another program, or a person, made."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

from kwic360.formats.format import Run
from kwic360.formats.kinds import kind_named
from kwic360.formats.sheet import exported, retyping
from kwic360.formats.sheet.headers import Header
from kwic360.formats.tagged_text.meanings import in_full
from kwic360.library import dates
from kwic360.library.citation import LISTS, PARTS, ROLES, WHOLES
from kwic360.library.cleaning import PLACEHOLDERS, joined, unpunctuated
from kwic360.library.description import Description
from kwic360.library.names import Name, are_catalogued, as_catalogued, items_in
from kwic360.library.report import Change, quoted

_ISSN = re.compile(r"\b(\d{4})-?(\d{3}[\dXx])\b")
# PubMed's "Lancet. 2020 Feb 15;395(10223):497-506. doi: ..."
_CITED = re.compile(r"\. \d{4}[^;:.]{0,20};([^(:.]{0,20})(?:\(([^)]{0,30})\))?(?::([^. ]{1,30}))?")
_NUMBERS = ("volume", "issue", "pages", "isbn")
# Beside any of these, a lone number is a page.
_PLACING = ("container", "volume", "issue", "last_page", "extent")
# A spreadsheet writes these for the letters that the code page of its CSV lacks.
_LOST_WORD = re.compile(r"(?<![\w?])\?{3}")
_PUNCTUATED = ("title", "subtitle", "place", "publisher", "series", "container")
# Springer puts nothing between two names, so they meet where a capital follows a small letter.
_RUN_TOGETHER = re.compile(
    r"(?<=[a-zß-ÿ])(?<!\bMc)(?<!\bMac)(?<!\b[DL][aeiu])(?<!\bVan)(?=[A-ZÀ-Þ][^ ]* )"
)
_QUOTED_ITEM = re.compile(r"""'((?:[^'\\]|\\.)*+)'|"((?:[^"\\]|\\.)*+)\"""")


class Reader:
    def __init__(self, header: Header, sample: Sequence[Sequence[str]]) -> None:
        fields = dict(header.fields)
        self._has_days = "date" in fields
        if "year" in fields and fields.keys().isdisjoint(("date", "month")):
            fields["date"] = fields.pop("year")
        self.columns = [n for found in fields.values() for n in found]
        names = [
            name
            for cells in sample
            for n in fields.get("authors", ())
            for name in items_in(cells[n] if n < len(cells) else "")
        ]
        splitters: dict[str, Callable[[str], list[Any]]] = {
            **dict.fromkeys(LISTS, str.splitlines),
            **dict.fromkeys((*ROLES, "bodies", "more_authors"), _items),
            "authors": _catalogued if are_catalogued(names) else _items,
            "descriptors": self._terms,
            "kind": lambda cell: [cell],
        }
        if "Item DOI" in header.cells:
            splitters["authors"] = lambda cell: _items(_RUN_TOGETHER.sub(";", cell))
        self._parts = [
            (field, n, splitters.get(field)) for field, found in fields.items() for n in found
        ]
        self._steps = [step for field, step in _STEPS.items() if field in fields]
        # A catalogue's report has the signs that stood between the subfields of its records.
        titles = [cells[n].rstrip() for cells in sample for n in fields["title"] if n < len(cells)]
        if 4 * sum(title.endswith((" /", " :")) for title in titles) >= len(titles) > 0:
            self._steps.append(_unpunctuate)
        self._numbers = [field for field in _NUMBERS if field in fields]
        # "Art, Modern" is one descriptor in a sheet that divides its lists with anything else.
        self._commas_divide = not any(
            len(items_in(cells[n])) > 1 or " -- " in cells[n]
            for cells in sample
            for n in fields.get("descriptors", ())
            if n < len(cells)
        )

    def description(self, cells: list[str], origin: str, run: Run) -> Description:
        values: dict[str, Any] = {}
        for field, n, split in self._parts:
            if not (text := cells[n]) or (
                len(text) < 9 and text in PLACEHOLDERS and field != "title"
            ):
                continue
            if text[0] == "'":
                text = exported.unguarded(text)
            elif text[0] == "=" and text[1:2] == text[-1] == '"' and not (text := text[2:-1]):
                continue
            if split:
                values[field] = values[field] + split(text) if field in values else split(text)
            elif field not in values:
                values[field] = text
        for field in self._numbers:
            if retyping.is_spoilt(values.get(field, "")):
                run.report.warn(
                    origin,
                    f"a spreadsheet seems to have made a date or a rounded number of the {field}, "
                    f"{quoted(values[field])}. Type it again, in a column that is set to text.",
                )
        if "?" in (title := values.get("title", "")) and _LOST_WORD.search(title):
            reason = f"the title {quoted(title)} seems to have lost its letters."
            run.report.warn(origin, f"{reason} Save the sheet again as CSV UTF-8, or as .xlsx.")
        if self._has_days and (day := retyping.of_serial(values.get("date", ""))):
            values["date"] = day
            run.report.count(Change.SERIAL_DATE, origin)
        for step in self._steps:
            step(values)
        date = values.get("date", "")
        if len(date) > 4 and not dates.year_of(dates.date_of(date)) and re.search(r"\d", date):
            run.report.count(Change.NO_YEAR, origin)
        return Description.of_citation(origin, run.cited(origin, values))

    def _terms(self, cell: str) -> list[str]:
        terms = _items(cell) if cell[0] == "[" else items_in(cell)
        return cell.split(",") if self._commas_divide and terms == [cell] else terms


def _items(cell: str) -> list[str]:
    # pandas writes a list as Python does, and DSpace doubles its bars.
    if cell[0] == "[" and cell[-1] == "]" and cell[1] in "'\"]":
        return [single or double for single, double in _QUOTED_ITEM.findall(cell)]
    return items_in(cell)


@lru_cache(maxsize=1 << 14)
def _catalogued(cell: str) -> list[Name | str]:
    return [name if "," in name else as_catalogued(name) for name in items_in(cell)]


def _date(values: dict[str, Any]) -> None:
    year = values.pop("year", "")
    if (month := values.pop("month", "")) and year and "date" not in values:
        month = month.removesuffix(".0")
        values["date"] = f"{dates.date_of(year)}-{month}" if month.isdecimal() else month
    values["date"] = dates.with_year(values["date"], year) if "date" in values else year


def _kind(values: dict[str, Any]) -> None:
    values["kind"] = next(filter(None, map(kind_named, values.get("kind", ()))), "")
    if values["kind"] in PARTS:
        values.pop("extent", None)


def _length(values: dict[str, Any]) -> None:
    """In a list of books, the column of pages says how many each has."""
    kind, pages = values.get("kind"), values.get("pages", "").removesuffix(".0")
    is_whole = kind in WHOLES if kind else values.get("isbn") or values.get("publisher")
    if is_whole and pages.isdecimal() and not any(map(values.get, _PLACING)):
        values["extent"] = pages
        del values["pages"]


def _person(values: dict[str, Any]) -> None:
    text = joined(", ", values.pop("family", ""), values.pop("given", ""))
    values["authors"] = [Name(text), *values.get("authors", ())]


def _more_authors(values: dict[str, Any]) -> None:
    values["authors"] = values.get("authors", []) + values.pop("more_authors", [])


def _unpunctuate(values: dict[str, Any]) -> None:
    if values.get("subtitle") and values.get("title", "").endswith(" :"):
        values["title"] += " " + values.pop("subtitle")
    for field in _PUNCTUATED:
        values[field] = unpunctuated(values.get(field, ""))
    for field in ("authors", "descriptors"):
        each = values.get(field, ())
        values[field] = [unpunctuated(item) if type(item) is str else item for item in each]


def _bodies(values: dict[str, Any]) -> None:
    bodies = [Name(text, is_body=True) for text in values.pop("bodies", ())]
    values["authors"] = values.get("authors", []) + bodies


def _standard_number(values: dict[str, Any]) -> None:
    text = values.pop("standard_number", "")
    values.setdefault("issn" if _ISSN.match(text) and text[9:10] != "-" else "isbn", text)
    _issn(values)


def _issn(values: dict[str, Any]) -> None:
    """The first of those listed. A spreadsheet takes 00280836 for a number."""
    text = values.get("issn", "").removesuffix(".0")
    if found := _ISSN.search(text.zfill(8) if text.isdecimal() else text):
        values["issn"] = f"{found[1]}-{found[2].upper()}"


def _first(field: str) -> Callable[[dict[str, Any]], None]:
    def step(values: dict[str, Any]) -> None:
        values[field] = re.split(r"; | ;| \| |\s(?=https?:)|;(?=\d{3})", values.get(field, ""))[0]

    return step


def _pmid(values: dict[str, Any]) -> None:
    values["pmid"] = values.get("pmid", "").rstrip("/").rpartition("/")[2]


def _pmcid(values: dict[str, Any]) -> None:
    if number := re.search(r"\d+(?=\D*$)", values.pop("pmcid", "")[:100]):
        values["identifiers"] = [*values.get("identifiers", ()), f"PMCID:PMC{number[0]}"]


def _citation(values: dict[str, Any]) -> None:
    if found := _CITED.search(values.pop("citation", "")):
        volume, issue, pages = found.groups("")
        for field, text in (("volume", volume), ("issue", issue), ("pages", in_full(pages))):
            values.setdefault(field, text)
        values["kind"] = values.get("kind") or kind_named("journal article")


# What makes fields of a citation from the columns that hold a piece of one, or several.
_STEPS: dict[str, Callable[[dict[str, Any]], None]] = {
    "year": _date, "kind": _kind, "family": _person, "more_authors": _more_authors,
    "bodies": _bodies, "standard_number": _standard_number, "issn": _issn, "isbn": _first("isbn"),
    "url": _first("url"), "pmid": _pmid, "pmcid": _pmcid, "citation": _citation,
    "pages": _length,
}  # fmt: skip
