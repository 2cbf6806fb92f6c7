"""Rows under a header as documents, whether a text file or a workbook held them."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial

from kwic360.errors import count_of
from kwic360.formats.format import Run, Unread, already
from kwic360.formats.sheet import columns, exported, foreign, misfits, totals
from kwic360.formats.sheet.headers import Header, listed
from kwic360.library import dates, names
from kwic360.library.report import Report, quoted

Row = list[str]


def found(
    name: str, header: Header, first_rows: list[Row], rows: Iterable[tuple[int, Row]], run: Run
) -> Iterator[Unread]:
    """``first_rows`` start with the sheet, and ``rows`` after the header, each with its number."""
    above, sample = first_rows[: max(0, header.line - 1)], first_rows[header.line :]
    if any(cell.strip() for row in above for cell in row):
        run.report.note(f"{name}:{header.line}", "the header; what is above it is not read.")
    is_ours = exported.is_header(header.cells) and not run.reading.columns
    reader = exported.Reader(header.cells) if is_ours else foreign.Reader(header, sample)
    unused = [n for n in range(len(header.cells)) if n not in reader.columns]
    _tell_of_columns(name, header.cells, unused, run)
    count, has_name, has_year = 0, is_ours, is_ours
    for origin, cells in _full_rows(name, header, rows, unused * (not is_ours), run.report):
        count += 1
        if has_name and has_year:
            yield partial(reader.description, cells, origin)
            continue
        description = reader.description(cells, origin, run)
        has_name = has_name or bool(description.citation.creators)
        has_year = has_year or bool(description.citation.year)
        yield already(description)
    if count and not has_name:
        _tell_of_lack(name, "authors", header, sample, unused, run.report)
    if count and not has_year:
        _tell_of_lack(name, "year", header, sample, unused, run.report)


def _tell_of_columns(name: str, header: Sequence[str], unused: Sequence[int], run: Run) -> None:
    plain = [columns.plain(cell) for cell in header]
    for field, wanted in run.reading.columns.items():
        for column in wanted:
            if not columns.named(column, plain):
                run.report.warn(
                    name, f"there is no column {quoted(column)} for {field}: {listed(header)}."
                )
    if named := [header[n] for n in unused if header[n].strip()]:
        run.report.note(name, f"columns not used (see --column): {listed(named, 25)}.")


def _holds_people(cell: str) -> bool:
    people = names.names_of([cell[:500]])
    return bool(people) and not people[0].is_body and bool(people[0].parts[1])


def _holds_a_year(cell: str) -> bool:
    return len(cell) < 30 and bool(dates.year_of(dates.date_of(cell)))


# What is lacking, what its column might be called, and what its cells would hold.
_LACKS: dict[str, tuple[str, str, Callable[[str], bool]]] = {
    "authors": ("an author", "aut[heo]|writ|verfass|creat|name|nom|respons", _holds_people),
    "year": ("a year", r"year|\byr\b|jahr|\bano|annee|pub|issued|dat|fecha", _holds_a_year),
}


def _tell_of_lack(
    name: str, field: str, header: Header, sample: list[Row], unused: list[int], report: Report
) -> None:
    what, called, holds = _LACKS[field]
    filled = {n: [row[n].strip() for row in sample if row[n:] and row[n].strip()] for n in unused}
    if not any(filled.values()) and field not in header.fields:
        return
    scores = {
        n: sum(map(holds, cells)) / len(cells)
        + 0.45 * bool(re.search(called, columns.plain(header.cells[n])))
        for n, cells in filled.items()
        if cells
    }
    likely = max(scores, key=scores.__getitem__, default=None)
    if likely is not None and scores[likely] > 0.5:
        column = (
            quoted(header.cells[likely].strip()) if header.cells[likely].strip() else likely + 1
        )
        mend = f"Is it in column {column}? Then give --column {field}={column}."
    else:
        mend = f"If a column has it, give --column {field}=NAME."
    report.warn(name, f"no record has {what}. {mend}")


def _full_rows(
    name: str, header: Header, rows: Iterable[tuple[int, Row]], unused: list[int], report: Report
) -> Iterator[tuple[str, Row]]:
    """Each row's place and its trimmed cells, which are at least as many as the header's."""
    heads = [cell.strip() for cell in header.cells]
    width = len(heads)
    dated = [*header.fields.get("year", ()), *header.fields.get("date", ())]
    # Some programs end every row at its last value. From any other, a short row is a damaged one.
    more_full_than_short = 1
    for number, row in rows:
        cells = list(map(str.strip, row))
        # Sheets that were joined together repeat their header.
        if cells == heads or totals.is_blank(cells):
            continue
        origin = f"{name}:{number}"
        if totals.is_total(cells, dated):
            report.note(origin, totals.NOTE)
            continue
        if len(cells) == width or (len(cells) > width and not any(cells[width:])):
            more_full_than_short += 1
            yield origin, cells
            continue
        misfit = f"the row has {count_of(len(cells), 'cell')} where the sheet has {width}."
        if fitted := misfits.fitted(row, header, unused):
            where = quoted(heads[fitted[0]])
            report.warn(origin, f"{misfit} The difference is taken to be at {where}; check it.")
            yield origin, fitted[1]
        elif len(cells) < width:
            if more_full_than_short > 0:
                report.warn(origin, f"{misfit} Check that it is whole.")
            more_full_than_short -= 1
            yield origin, cells + [""] * (width - len(cells))
        else:
            mend = f"Put quotes round any cell that holds {header.separator!r}."
            report.leave_out(origin, f"{misfit} {mend}")
