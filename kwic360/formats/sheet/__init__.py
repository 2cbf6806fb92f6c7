"""The rows of a CSV or TSV file as documents."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from itertools import islice
from typing import Any

from kwic360.errors import count_of
from kwic360.formats.reading import Run
from kwic360.formats.sheet import columns, exported, headers
from kwic360.formats.sheet.headers import Header, listed
from kwic360.formats.sheet.rows import Rows, cells_of
from kwic360.formats.source import Source
from kwic360.library.citation import Citation
from kwic360.library.document import Document
from kwic360.library.report import Report, quoted
from kwic360.punching import spelling

_LIST_SIGN = re.compile(r"[;|\n]")
_INITIALS = re.compile(r"(.*?[^\W\d_]{2}) ((?:[A-ZÀ-Þ]\.?-?){1,4}|(?:\w{1,2}\.[ -]?){1,4})\.?")
_INVERTED = re.compile(r"[^\s,.]+(?: [^\s,.]+){0,2}, [^\s,]+(?: [^\s,]+){0,2}")
_PLACEHOLDER = re.compile(r"\[No [\w ]+ (?:available|found)\]")


def read(source: Source, run: Run) -> tuple[str, Iterator[Document]]:
    with closing(source.lines(quietly=True)) as lines:
        sample = [line[: headers.LONGEST_HEADER] for line in islice(lines, headers.SAMPLE_LINES)]
    header = headers.find(source.name, sample, run.reading)
    if not all(map(headers.is_empty, sample[: max(0, header.line - 1)])):
        run.report.note(f"{source.name}:{header.line}", "the header; what is above it is not read.")
    reader: exported.Reader | _Reader
    if exported.is_header(header.cells) and not run.reading.columns:
        reader = exported.Reader(header.cells)
    else:
        reader = _Reader(header, sample[header.line :])
    _tell_of_columns(source.name, header.cells, reader.columns, run)
    kind = "TSV" if header.separator == "\t" and len(header.cells) > 1 else "CSV"
    rows = _full_rows(source, header, run.report)
    return source.described(kind), (reader.document(cells, origin) for origin, cells in rows)


def _tell_of_columns(name: str, header: Sequence[str], used: Sequence[int], run: Run) -> None:
    names = [columns.plain(cell) for cell in header]
    for field, wanted in run.reading.columns.items():
        for column in wanted:
            if not columns.named(column, names):
                run.report.warn(
                    name, f"there is no column {quoted(column)} for {field}: {listed(header)}."
                )
    if unused := [cell for n, cell in enumerate(header) if n not in used and cell.strip()]:
        run.report.note(name, f"columns not used (see --column): {listed(unused)}.")


def _full_rows(source: Source, header: Header, report: Report) -> Iterator[tuple[str, list[str]]]:
    """Each row's place and its trimmed cells, which are at least as many as the header's."""
    names = [cell.strip() for cell in header.cells]
    width = len(names)
    # Some programs end every row at its last value. From any other, a short row is a damaged one.
    more_full_than_short = 1
    rows = Rows(source.lines(), header.separator, width, source.name, report)
    for number, row in rows.after(header.line):
        cells = list(map(str.strip, row))
        # Sheets that were joined together repeat their header.
        if cells == names or not any(cells):
            continue
        origin = f"{source.name}:{number}"
        if len(cells) < width:
            if more_full_than_short > 0:
                report.warn(origin, f"{_misfit(cells, width)} Check that it is whole.")
            more_full_than_short -= 1
            yield origin, cells + [""] * (width - len(cells))
        elif any(cells[width:]):
            mend = f"Put quotes round any cell that holds {header.separator!r}."
            report.leave_out(origin, f"{_misfit(cells, width)} {mend}")
        else:
            more_full_than_short += 1
            yield origin, cells


def _misfit(cells: Sequence[str], width: int) -> str:
    return f"the row has {count_of(len(cells), 'cell')} where the sheet has {width}."


class _Reader:
    """Reads a sheet that another program, or a person, made."""

    def __init__(self, header: Header, sample: Sequence[str]) -> None:
        self.columns = [n for found in header.fields.values() for n in found]
        splitters: dict[str, Callable[[str], list[str]]] = {
            "authors": self._names,
            "editors": self._names,
            "descriptors": self._terms,
            "notes": str.splitlines,
            "codes": str.splitlines,
        }
        self._parts = [
            (field, n, splitters.get(field))
            for field, found in header.fields.items()
            for n in found
        ]
        self._is_scopus = not {"eid", "author s id"}.isdisjoint(map(columns.plain, header.cells))
        # "Art, Modern" is one descriptor in a sheet that divides its lists with anything else.
        self._commas_divide = not any(
            _LIST_SIGN.search(cell) or " -- " in cell
            for cells in (cells_of(line, header.separator) for line in sample)
            for n, cell in enumerate(cells)
            if n in header.fields.get("descriptors", ())
        )

    def document(self, cells: list[str], origin: str) -> Document:
        if self._is_scopus:
            cells = ["" if _PLACEHOLDER.fullmatch(cell) else cell for cell in cells]
        values: dict[str, Any] = {}
        for field, n, split in self._parts:
            if not (text := cells[n]):
                continue
            if text[0] == "'":
                text = exported.unguarded(text)
            if split:
                values[field] = values[field] + split(text) if field in values else split(text)
            elif field not in values:
                values[field] = text
        return Citation(**values).document(origin)

    def _terms(self, cell: str) -> list[str]:
        terms = _items(cell)
        return cell.split(",") if self._commas_divide and len(terms) == 1 else terms

    def _names(self, cell: str) -> list[str]:
        names = _items(cell)
        if len(names) == 1 and "," in cell:
            names = _people(cell)
        if self._is_scopus:
            return [_with_comma(name.strip()) for name in names]
        return names


def _items(cell: str) -> list[str]:
    # An entity such as &eacute; has a semicolon that divides nothing.
    if "&" in cell or "\n" in cell or "|" in cell:
        return _LIST_SIGN.split(spelling.without_markup(cell))
    return cell.split(";")


def _people(cell: str) -> list[str]:
    """Commas and "and" divide names only if all are plainly people's, since bodies have both."""
    for sign in (" and ", " & ", " y "):
        if sign in cell and all(map(_INVERTED.fullmatch, names := cell.split(sign))):
            return names
    names = cell.split(", ")
    if " " in names[0] and all(len(name) < 60 and _INITIALS.fullmatch(name) for name in names):
        return names
    return [cell]


def _with_comma(name: str) -> str:
    """Scopus's "Wilson L.N." as every other source has it, so that the two file together."""
    found = _INITIALS.fullmatch(name) if "," not in name and name.endswith(".") else None
    return f"{found[1]}, {name[found.start(2) :]}" if found else name
