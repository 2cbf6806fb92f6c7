"""Web of Science's table: the tags of its plain text, over a row for each record."""

from collections.abc import Iterator
from contextlib import closing

from kwic360.errors import Kwic360Error, count_of
from kwic360.formats.format import Unread
from kwic360.formats.sheet import totals
from kwic360.formats.sheet.rows import Rows
from kwic360.formats.source import Source
from kwic360.formats.tagged_text import wos, wos_header
from kwic360.formats.tagged_text.dialect import found_in
from kwic360.formats.tagged_text.records import Field, Record
from kwic360.library.report import Report


def find(source: Source, report: Report) -> Iterator[Unread]:
    return found_in(_records(source, report), wos.DIALECT, report)


def _records(source: Source, report: Report) -> Iterator[Record]:
    start, separator, tags = _header(source)
    for number, row in Rows(source.lines(), separator, len(tags), source.name, report).after(start):
        origin, cells = f"{source.name}:{number}", [cell.strip() for cell in row]
        if totals.is_blank(cells):
            continue
        # Files that were joined together repeat their header, which may have changed meanwhile.
        if ("TI" in cells or "ti" in cells) and (header := wos_header(separator.join(cells))):
            _, tags = header
            continue
        if totals.is_total(cells, [n for n, tag in enumerate(tags) if tag == "PY"]):
            report.note(origin, totals.NOTE)
            continue
        misfit = f"the row has {count_of(len(cells), 'cell')} where the header has {len(tags)}."
        if any(cells[len(tags) :]):
            report.leave_out(origin, f"{misfit} Take any {separator!r} out of its texts.")
            continue
        if "UT" in tags[len(cells) :]:
            report.warn(origin, f"{misfit} Check that it is whole.")
        pairs = zip(tags, cells, strict=False)
        yield Record(origin, [Field(tag, [cell]) for tag, cell in pairs if tag and cell])


def _header(source: Source) -> tuple[int, str, list[str]]:
    with closing(source.lines(quietly=True)) as lines:
        for number, line in enumerate(lines, 1):
            if header := wos_header(line):
                return number, *header
    raise Kwic360Error(
        f"{source.name} has no row of Web of Science's tags, such as PT, AU and TI. "
        "If it is another table, give --from csv."
    )
