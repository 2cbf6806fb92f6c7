"""The CSV that we export, written and read back."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from kwic360.formats.format import Reading, Run, each_written, identified
from kwic360.formats.sheet import columns, retyping
from kwic360.library import dates
from kwic360.library.citation import IMPRINT_PARTS, LISTS, ROLES, Citation
from kwic360.library.cleaning import one_line
from kwic360.library.description import Description
from kwic360.library.imprint import imprint_of
from kwic360.library.names import Name
from kwic360.library.remainder import completed, remainder_of
from kwic360.library.report import Report, quoted

# The sheet is known by its first ten columns, which are all that earlier releases wrote.
_KNOWN_BY = 10
_COLUMNS = {
    "Reference": "reference", "Codes": "codes", "Authors": "authors", "Title": "title",
    "Imprint": "imprint", "Year": "year", "Descriptors": "descriptors", "Synopsis": "synopsis",
    "Notes": "notes", "Other cards": "other_cards", "Id": "id", "Kind": "kind",
    "Editors": "editors", "Translators": "translators", "Book authors": "book_authors",
    "Series editors": "series_editors", "Contributors": "contributors", "Bodies": "bodies",
    "Original title": "original_title", "Container": "container", "Series": "series",
    "Volume": "volume", "Issue": "issue", "Number": "number", "Pages": "pages", "Extent": "extent",
    "Edition": "edition", "Place": "place", "Publisher": "publisher", "Event": "event",
    "Genre": "genre", "Date": "date", "Language": "language", "ISBN": "isbn", "ISSN": "issn",
    "DOI": "doi", "PMID": "pmid", "Identifiers": "identifiers", "URL": "url",
    "Exact": "exact", "Remainder": "remainder",
}  # fmt: skip
_FIELDS = {columns.plain(name): field for name, field in _COLUMNS.items()}
_ITEM = re.compile(r"(?:[^;]|;;)+")

# A spreadsheet runs a cell that starts so, unless an apostrophe comes first. Where the decimal
# sign is a comma, it also starts a cell at every semicolon, whatever the quotes say.
_FORMULA = r"""(?=['"]*[=+\-@])"""
_UNGUARDED = re.compile(rf"(?<![^;]){_FORMULA}")
_GUARD = re.compile(rf"(?<![^;])'{_FORMULA}")


def unguarded(cell: str) -> str:
    return _GUARD.sub("", cell) if "'" in cell else cell


def is_header(cells: Sequence[str]) -> bool:
    return set(list(_FIELDS)[:_KNOWN_BY]) <= set(map(columns.plain, cells))


class Reader:
    def __init__(self, header: Sequence[str]) -> None:
        names = [columns.plain(cell) for cell in header]
        self._places = {
            field: names.index(name) for name, field in _FIELDS.items() if name in names
        }
        self.columns = list(self._places.values())

    def description(self, cells: list[str], origin: str, run: Run) -> Description:
        row = {field: unguarded(cells[n]) for field, n in self._places.items()}
        for item in _items(row.pop("exact", "")):
            name, _, exact = item.partition(": ")
            field = _FIELDS.get(columns.plain(name), "")
            if field in row and retyping.is_retyped(row[field], exact):
                row[field] = exact
        citation = _citation(row, origin, run)
        return Description(origin, row["reference"] or citation.id, citation)


def _citation(row: Mapping[str, str], origin: str, run: Run) -> Citation:
    found: dict[str, Any] = {
        field: _items(cell) if field in LISTS or field == "bodies" else cell
        for field, cell in row.items()
    }
    reference, rest, bodies = (
        found.pop("reference"),
        found.pop("remainder", ""),
        found.pop("bodies", None),
    )
    for role in ROLES * (bodies is not None):
        found[role] = [Name(text, text in bodies) for text in found.get(role, ())]
    found["id"] = found.get("id") or reference
    date, year = found.get("date", ""), found.pop("year")
    found["date"] = dates.with_year(date, year)
    if dates.year_of(date) not in ("", dates.year_of(found["date"])):
        reason = f"the Date, {quoted(date)}, is not in the Year, and only the Year is read."
        run.report.warn(origin, f"{reason} Correct both.")
    citation = run.cited(origin, found, verbatim=True)
    # Where the imprint is divided, its own column only shows the parts together.
    shown, citation.imprint = citation.imprint, ""
    is_divided = any(getattr(citation, part) for part in (*IMPRINT_PARTS, "publisher"))
    if not is_divided and shown != imprint_of(citation):
        citation.imprint = shown
    elif shown and not _agree(shown, imprint_of(citation)):
        reason = "the Imprint is not what the columns after Kind say, and they are what is read."
        run.report.warn(origin, f"{reason} To correct an imprint, correct those.")
    return completed(citation, rest)


def _agree(shown: str, imprint: str) -> bool:
    """A corrected year is no cause for a warning."""
    return re.sub(r"\d{4}\)?$", "", shown) == re.sub(r"\d{4}\)?$", "", imprint)


def _items(cell: str) -> list[str]:
    return [item.strip().replace(";;", ";") for item in _ITEM.findall(cell) if item.strip()]


def _cell(value: str | Iterable[object]) -> str:
    if isinstance(value, str):
        return one_line(value)
    return "; ".join(_whole(str(item)).replace(";", ";;") for item in value)


def _whole(item: str) -> str:
    """The blanks in the text of a card count."""
    return item.strip() if item.isprintable() else one_line(item)


def _line(cells: Iterable[str]) -> bytes:
    line = io.StringIO()
    csv.writer(line, quoting=csv.QUOTE_ALL).writerow(_UNGUARDED.sub("'", cell) for cell in cells)
    return line.getvalue().encode()


def write(descriptions: Iterable[Description], report: Report) -> Iterator[bytes]:
    quiet = Run(Reading(), Report(lambda _: None))

    def written(description: Description) -> bytes:
        citation = identified(description)
        names = (name for role in ROLES for name in getattr(citation, role))
        derived = {
            "reference": description.reference,
            "id": citation.id * (citation.id != description.reference),
            "imprint": citation.imprint or imprint_of(citation),
            "year": citation.year or citation.date,
            "date": citation.date * (citation.year not in ("", citation.date)),
            "bodies": dict.fromkeys(name for name in names if name.is_body),
            "remainder": "",
        }
        row = {
            field: _cell(derived[field] if field in derived else getattr(citation, field))
            for field in _COLUMNS.values()
            if field != "exact"
        }
        row["remainder"] = remainder_of(citation, _citation(row, "", quiet))
        # A spreadsheet makes 1 of 00001, and a date of pages 3-9. It leaves this cell alone.
        row["exact"] = _cell(
            f"{name}: {row[field]}"
            for name, field in _COLUMNS.items()
            if row.get(field) and retyping.is_at_risk(row[field])
        )
        return _line(row[field] for field in _COLUMNS.values())

    # Without the byte-order mark, Excel reads UTF-8 as Windows-1252.
    yield "\ufeff".encode() + _line(_COLUMNS)
    yield from each_written(descriptions, report, written)
