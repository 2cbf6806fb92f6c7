"""The rows of a CSV or TSV file as citations."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from itertools import islice
from typing import Any

from kwic360.errors import count_of
from kwic360.formats.format import LIKELY, Contents, Format, Run, Sample
from kwic360.formats.sheet import columns, exported, headers
from kwic360.formats.sheet.headers import Header, listed
from kwic360.formats.sheet.rows import Rows, cells_of
from kwic360.formats.source import Source
from kwic360.library.citation import LISTS, ROLES
from kwic360.library.description import Description
from kwic360.library.names import items_in
from kwic360.library.report import Report, quoted


def sign(sample: Sample) -> int | None:
    if line := headers.line_of_header(sample.lines, sample.reading):
        return line - 1
    return LIKELY if headers.recognises(sample.lines, sample.ending, sample.reading) else None


def read(source: Source, run: Run) -> Contents:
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
    return source.described(kind), (
        reader.description(cells, origin, run) for origin, cells in rows
    )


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
            **dict.fromkeys(LISTS, str.splitlines),
            **dict.fromkeys(ROLES, items_in),
            "descriptors": self._terms,
        }
        self._parts = [
            (field, n, splitters.get(field))
            for field, found in header.fields.items()
            for n in found
        ]
        # "Art, Modern" is one descriptor in a sheet that divides its lists with anything else.
        self._commas_divide = not any(
            len(items_in(cell)) > 1 or " -- " in cell
            for cells in (cells_of(line, header.separator) for line in sample)
            for n, cell in enumerate(cells)
            if n in header.fields.get("descriptors", ())
        )

    def description(self, cells: list[str], origin: str, run: Run) -> Description:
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
        return Description.of_citation(origin, run.cited(origin, values))

    def _terms(self, cell: str) -> list[str]:
        terms = items_in(cell)
        return cell.split(",") if self._commas_divide and len(terms) == 1 else terms


FORMAT = Format(
    name="csv", label="CSV", endings=(".csv",), sign=sign, read=read, write=exported.write
)
