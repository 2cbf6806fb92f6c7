"""The rows of a CSV or TSV file as citations."""

from collections.abc import Iterable, Iterator
from contextlib import closing
from itertools import islice

from kwic360.formats.format import LIKELY, Findings, Format, Run, Sample
from kwic360.formats.sheet import headers
from kwic360.formats.sheet.rows import Rows, cells_of
from kwic360.formats.source import Source
from kwic360.library.description import Description
from kwic360.library.report import Report


def sign(sample: Sample) -> int | None:
    if line := headers.line_of_header(sample.lines, sample.reading):
        return line - 1
    return LIKELY if headers.recognises(sample.lines, sample.ending, sample.reading) else None


# Every file is shown to this module, so the rest is loaded only for a sheet.
def find(source: Source, run: Run) -> Findings:
    from kwic360.formats.sheet.reading import found

    with closing(source.lines(quietly=True)) as lines:
        sample = [line[: headers.LONGEST_HEADER] for line in islice(lines, headers.SAMPLE_LINES)]
    header = headers.find(source.name, sample, run.reading)
    rows = Rows(source.lines(), header.separator, len(header.cells), source.name, run.report)
    first_rows = [cells_of(line, header.separator) for line in sample]
    kind = "TSV" if header.separator == "\t" and len(header.cells) > 1 else "CSV"
    return source.described(kind), found(
        source.name, header, first_rows, rows.after(header.line), run
    )


def write(descriptions: Iterable[Description], report: Report) -> Iterator[bytes]:
    from kwic360.formats.sheet import exported

    return exported.write(descriptions, report)


FORMAT = Format(name="csv", label="CSV", endings=(".csv",), sign=sign, find=find, write=write)
