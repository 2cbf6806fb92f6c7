"""A workbook of Excel or LibreOffice: .xlsx, .xlsb, .xls or .ods. One of its sheets is read."""

import json
import re
import sys
from collections.abc import Iterator
from typing import Any

import attrs

from kwic360.errors import Kwic360Error
from kwic360.formats.format import Contents, Format, Reading, Run, each_read
from kwic360.formats.sheet import headers
from kwic360.formats.source import Source
from kwic360.library.report import LONGEST_RECORD, TOO_LONG, Report, quoted

MOST_EXPANDED = 500_000_000

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_IN_ZIP = re.compile(rb"\0xl/[a-z_]{4}|opendocument\.spreadsheet")
# The name of a stream, or the record that starts one. A locked .xlsx is a compound file too.
_IN_COMPOUND = re.compile(
    rb"W\0o\0r\0k\0b\0o\0o\0k\0|\x09\x08[\x08\x10]\0\0[\x05\x06]\x05\0"
    rb"|E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0"
)
_AS_CSV = "Open it in a spreadsheet, and save its sheet as CSV."


@attrs.frozen
class _Sheet:
    number: int
    name: str
    first_rows: list[list[str]] = attrs.Factory(list)

    @property
    def lines(self) -> list[str]:
        return [
            "\t".join(" ".join(cell[:200].replace('"', "'").split()) for cell in row)
            for row in self.first_rows
        ]

    def fitness(self, reading: Reading) -> tuple[bool, bool, bool]:
        """Whether it has titles and more, or titles, or anything."""
        header = headers.best(lines := self.lines, reading, "\t")
        has_titles = header is not None and "title" in header.fields
        has_rows = header is not None and any(map(str.strip, lines[header.line :]))
        has_more = header is not None and len(header.fields) > 1
        return has_titles and has_more and has_rows, has_titles, any(map(str.strip, lines))


def binary_sign(head: bytes) -> bool:
    sign = (
        _IN_ZIP if head.startswith(_ZIP) else _IN_COMPOUND if head.startswith(_COMPOUND) else None
    )
    return bool(sign and sign.search(head))


def read(source: Source, run: Run) -> Contents:
    from kwic360.formats.sheet.reading import found

    if source.head.startswith(_ZIP):
        _check_size(source)
    sheets = _sheets(source)
    fitness = [sheet.fitness(run.reading) for sheet in sheets]
    if not any(map(any, fitness)):
        raise Kwic360Error(f"{source.name} is a workbook with nothing in its sheets.")
    taken = sheets[fitness.index(max(fitness))]
    for sheet, (_, has_titles, is_filled) in zip(sheets, fitness, strict=True):
        if sheet is not taken and is_filled:
            tell = run.report.warn if has_titles else run.report.note
            tell(
                source.name, f"sheet {quoted(sheet.name)} is not read. To read it, save it as CSV."
            )
    header = headers.find(
        f"sheet {quoted(taken.name)} of {source.name}", taken.lines, run.reading, "\t"
    )
    if header.line:
        header = attrs.evolve(header, cells=taken.first_rows[header.line - 1])
    rows = _rows(source, taken, header.line, run.report)
    records = found(source.name, header, taken.first_rows, rows, run)
    return each_read(f"sheet {quoted(taken.name)} of a workbook", records, run)


def _check_size(source: Source) -> None:
    import zipfile

    try:
        with zipfile.ZipFile(source.path) as archive:
            size = sum(member.file_size for member in archive.infolist())
    except (zipfile.BadZipFile, ValueError, OSError, NotImplementedError):
        raise _damaged(source) from None
    if size > MOST_EXPANDED:
        raise Kwic360Error(
            f"{source.name} expands to over {MOST_EXPANDED:,} bytes, which is the limit of a "
            f"workbook. {_AS_CSV}"
        )


def _sheets(source: Source) -> list[_Sheet]:
    sheets: list[_Sheet] = []
    for line in _printed(source, "starts", headers.SAMPLE_LINES):
        if isinstance(line, dict):
            sheets.append(_Sheet(**line))
        else:
            sheets[-1].first_rows.append([cell[: headers.LONGEST_HEADER] for cell in line])
    return sheets


def _rows(
    source: Source, sheet: _Sheet, skipped: int, report: Report
) -> Iterator[tuple[int, list[str]]]:
    for number, row in enumerate(_printed(source, "sheet", sheet.number)):
        if number > skipped and sum(map(len, row)) > LONGEST_RECORD:
            report.leave_out(f"{source.name}:{number}", TOO_LONG)
        elif number > skipped:
            yield number, row


def _printed(source: Source, what: str, number: int) -> Iterator[Any]:
    from subprocess import DEVNULL, PIPE, Popen

    from kwic360.formats import workbook_cells

    command = [sys.executable, "-P", workbook_cells.__file__, str(source.path), what, str(number)]
    size = 0
    with Popen(command, stdin=DEVNULL, stdout=PIPE, stderr=DEVNULL) as child:
        assert child.stdout
        try:
            for line in child.stdout:
                if (size := size + len(line)) > MOST_EXPANDED or not line.endswith(b"\n"):
                    raise _too_large(source)
                yield json.loads(line)
            child.wait()
        finally:
            child.kill()
    if child.returncode == workbook_cells.LOCKED:
        raise Kwic360Error(f"{source.name} is locked with a password. Save it without one.")
    if child.returncode:
        raise (_damaged if child.returncode == workbook_cells.DAMAGED else _too_large)(source)


def _damaged(source: Source) -> Kwic360Error:
    return Kwic360Error(f"{source.name} is a damaged workbook, or none at all. {_AS_CSV}")


def _too_large(source: Source) -> Kwic360Error:
    from kwic360.formats.workbook_cells import MOST_MEMORY

    return Kwic360Error(
        f"{source.name} is damaged, or past a workbook's limits of {MOST_EXPANDED:,} bytes of "
        f"cells and {MOST_MEMORY >> 30} GiB of memory, as it is with one stray "
        f"cell far from the rest. {_AS_CSV}"
    )


FORMAT = Format(name="workbook", label="a workbook", binary_sign=binary_sign, read=read)
