"""CSV and TSV, read as spreadsheets and databases save them, and written."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from itertools import islice
from typing import Any

import attrs

from kwic360.exchange import columns, spelling
from kwic360.exchange.documents import LISTS, Citation, Document, with_year
from kwic360.exchange.files import Source
from kwic360.exchange.options import Reading, Run
from kwic360.exchange.report import Report, quoted
from kwic360.exchange.rows import Rows, cells_of
from kwic360.system.errors import Kwic360Error

_SEPARATORS = "\t,;|"
_NOTHING = ' "' + _SEPARATORS
_SUFFIXES = (".csv", ".tsv", ".tab")
_HEADER_WITHIN = 30
_SAMPLE_LINES = 200

_EXPORTED = (
    "Reference", "Codes", "Authors", "Title", "Imprint", "Year", "Descriptors", "Synopsis",
    "Notes", "Other cards",
)  # fmt: skip
# A spreadsheet runs a cell that starts with one of these, unless an apostrophe comes first.
_FORMULA = re.compile(r"'*[=+\-@]")
_ITEM = re.compile(r"(?:[^;]|;;)+")

_LIST_SIGN = re.compile(r"[;|\n]")
_INITIALS = re.compile(r"(.*?[^\W\d_]{2}) ((?:[A-ZÀ-Þ]\.?-?){1,4}|(?:\w{1,2}\.[ -]?){1,4})\.?")
_INVERTED = re.compile(r"[^\s,.]+(?: [^\s,.]+){0,2}, [^\s,]+(?: [^\s,]+){0,2}")
_PLACEHOLDER = re.compile(r"\[No [\w ]+ (?:available|found)\]")


@attrs.frozen
class _Header:
    """``line`` is 0 for a sheet that has none."""

    line: int
    separator: str
    cells: list[str]
    fields: dict[str, list[int]]


def _best_header(lines: Sequence[str], reading: Reading) -> _Header | None:
    """The line that names most fields, so that a heading above it is passed over."""
    filled = ((n, line) for n, line in enumerate(lines, 1) if line.strip(_NOTHING))
    by_name = {
        field: [name for name in names if not name.isdecimal()]
        for field, names in reading.columns.items()
    }
    best, best_score = None, (False, 0)
    for place, (number, line) in enumerate(islice(filled, _HEADER_WITHIN)):
        for separator in _SEPARATORS:
            cells = cells_of(line[:20_000], separator)
            known = columns.fields_of(cells, by_name)
            score = "title" in known, len(known)
            # One known word further down is more likely a cell of data than a header.
            plausible = "title" in known or len(known) > 1 or (known and place == 0)
            if plausible and score > best_score:
                fields = columns.fields_of(cells, reading.columns)
                best, best_score = _Header(number, separator, cells, fields), score
    return best


def has_header(lines: Sequence[str], reading: Reading) -> bool:
    header = _best_header(lines, reading)
    return header is not None and "title" in header.fields and len(header.fields) > 1


def recognises(lines: Sequence[str], suffix: str, reading: Reading) -> bool:
    filled = [line for line in lines[:_SAMPLE_LINES] if line.strip()]
    if not filled:
        return False
    header = _best_header(lines, reading)
    if suffix in _SUFFIXES or (header and len(header.fields) > 1):
        return True
    if header and "title" in header.fields and lines[header.line - 1] == filled[0]:
        return len(header.cells) == 1 or _is_regular(filled, header.separator, 2)
    if "title" in reading.columns:
        return any(_is_regular(filled, separator, 2) for separator in _SEPARATORS)
    # Titles have commas, but hardly the same number each.
    filled = [line.strip() for line in filled]
    return (len(filled) > 1 and _is_regular(filled, "\t", 2)) or (
        len(filled) > 2
        and any(_is_regular(filled, s, 3) and f"{s} " not in filled[0] for s in _SEPARATORS)
    )


def _is_regular(lines: Sequence[str], separator: str, fewest: int) -> bool:
    widths = [len(cells_of(line, separator)) for line in lines]
    return widths[0] >= fewest and widths.count(widths[0]) > 0.8 * len(widths)


def read(source: Source, run: Run) -> tuple[str, Iterator[Document]]:
    with closing(source.lines(quietly=True)) as lines:
        sample = [line[:20_000] for line in islice(lines, _SAMPLE_LINES)]
    header = _header(source.name, sample, run.reading)
    if any(line.strip(_NOTHING) for line in sample[: max(0, header.line - 1)]):
        run.report.note(f"{source.name}:{header.line}", "the header; what is above it is not read.")
    names = [columns.plain(cell) for cell in header.cells]
    convert: Callable[[list[str], str], Document]
    if {columns.plain(name) for name in _EXPORTED} <= set(names) and not run.reading.columns:
        convert = _ExportedSheet(names).document
    else:
        convert = _Sheet(header, sample[header.line :]).document
        _tell_of_columns(source.name, header, run)
    kind = "TSV" if header.separator == "\t" and len(names) > 1 else "CSV"
    return source.described(kind), _documents(source, header, convert, run.report)


def _header(name: str, sample: list[str], reading: Reading) -> _Header:
    header = _best_header(sample, reading)
    if header and "title" in header.fields:
        return header
    first = next((line for line in sample if line.strip()), "")
    separator = max(_SEPARATORS, key=lambda sign: len(cells_of(first, sign)))
    cells = header.cells if header else cells_of(first, separator)
    if not header and any(map(str.isdecimal, reading.columns.get("title", ()))):
        unnamed = [""] * len(cells)
        if "title" in (fields := columns.fields_of(unnamed, reading.columns)):
            return _Header(0, separator, unnamed, fields)
    raise Kwic360Error(
        f"{name} has no column of titles among {_listed(cells)}. Name it with --column "
        "title=NAME or, if there is no header, --column title=NUMBER; or give --from titles "
        "to take each whole line as a title."
    )


def _tell_of_columns(name: str, header: _Header, run: Run) -> None:
    names = [columns.plain(cell) for cell in header.cells]
    for field, wanted in run.reading.columns.items():
        for column in wanted:
            if not columns.named(column, names):
                run.report.warn(
                    name,
                    f"there is no column {quoted(column)} for {field}: {_listed(header.cells)}.",
                )
    used = {n for found in header.fields.values() for n in found}
    if unused := [cell for n, cell in enumerate(header.cells) if n not in used and cell.strip()]:
        run.report.note(name, f"columns not used (see --column): {_listed(unused)}.")


def _listed(cells: Sequence[str], most: int = 6) -> str:
    more = f" and {len(cells) - most} more" if len(cells) > most else ""
    return ", ".join(quoted(cell.strip()) for cell in cells[:most]) + more


def _documents(
    source: Source, header: _Header, convert: Callable[[list[str], str], Document], report: Report
) -> Iterator[Document]:
    width = len(header.cells)
    rows = Rows(source.lines(), header.separator, width, source.name, report)
    for number, cells in rows.after(header.line):
        # Sheets that were joined together repeat their header.
        if cells == header.cells or not any(map(str.strip, cells)):
            continue
        origin = f"{source.name}:{number}"
        if len(cells) < width:
            cells += [""] * (width - len(cells))
        elif len(cells) > width and any(map(str.strip, cells[width:])):
            report.leave_out(
                origin,
                f"the row has {len(cells)} cells where the sheet has {width}. "
                f"Put quotes round any cell that holds {header.separator!r}.",
            )
            continue
        yield convert(cells, origin)


def _value(cell: str) -> str:
    cell = cell.strip()
    return cell[1:] if cell[:1] == "'" and _FORMULA.match(cell) else cell


class _Sheet:
    def __init__(self, header: _Header, sample: list[str]) -> None:
        self._texts = [(f, found) for f, found in header.fields.items() if f not in LISTS]
        splitters: dict[str, Callable[[str], list[str]]] = {
            "authors": self._names,
            "editors": self._names,
            "descriptors": self._terms,
            "notes": str.splitlines,
            "codes": str.splitlines,
        }
        self._lists = [
            (field, n, splitters[field]) for field in LISTS for n in header.fields.get(field, ())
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
        for field, found in self._texts:
            for n in found:
                if text := _value(cells[n]):
                    values[field] = text
                    break
        for field, n, split in self._lists:
            if text := _value(cells[n]):
                values[field] = values[field] + split(text) if field in values else split(text)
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
    return names if all(len(n) < 60 and _INITIALS.fullmatch(n) for n in names) else [cell]


def _with_comma(name: str) -> str:
    """Scopus's "Wilson L.N." as every other source has it, so that the two file together."""
    found = _INITIALS.fullmatch(name) if "," not in name and name.endswith(".") else None
    return f"{found[1]}, {name[found.start(2) :]}" if found else name


class _ExportedSheet:
    def __init__(self, names: list[str]) -> None:
        self._columns = [names.index(columns.plain(name)) for name in _EXPORTED]

    def document(self, cells: list[str], origin: str) -> Document:
        id, codes, authors, title, imprint, year, descriptors, synopsis, notes, others = (
            _value(cells[n]) for n in self._columns
        )
        return Document(
            origin, id, _split(codes), _split(authors), title, with_year(imprint, year),
            _split(descriptors), synopsis, _split(notes), _split(others), verbatim=True,
        )  # fmt: skip


def _split(cell: str) -> list[str]:
    return [item.strip().replace(";;", ";") for item in _ITEM.findall(cell) if item.strip()]


def _cell(value: str | list[str]) -> str:
    if isinstance(value, list):
        value = "; ".join(item.replace(";", ";;") for item in value)
    return "'" + value if _FORMULA.match(value) else value


def _row(values: Sequence[str | list[str]]) -> bytes:
    line = io.StringIO()
    csv.writer(line, quoting=csv.QUOTE_ALL).writerow(map(_cell, values))
    return line.getvalue().encode()


# Without the byte-order mark, Excel reads UTF-8 as Windows-1252.
HEADING = "\ufeff".encode() + _row(_EXPORTED)


def written(document: Document) -> bytes:
    return _row((
        document.id, document.codes, document.authors, document.title, document.imprint,
        document.year, document.descriptors, document.synopsis, document.notes,
        document.other_cards,
    ))  # fmt: skip
