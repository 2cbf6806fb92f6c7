"""Plain text, with a title a line."""

from collections.abc import Iterator

from kwic360.formats.reading import Run
from kwic360.formats.source import Source
from kwic360.library.document import Document
from kwic360.library.report import LONGEST_RECORD, TOO_LONG, Report


def read(source: Source, run: Run) -> tuple[str, Iterator[Document]]:
    return source.described("a title a line"), _documents(source, run.report)


def _documents(source: Source, report: Report) -> Iterator[Document]:
    for number, line in enumerate(source.lines(), 1):
        if len(line) > LONGEST_RECORD:
            report.leave_out(f"{source.name}:{number}", TOO_LONG)
        elif line.strip():
            yield Document(f"{source.name}:{number}", title=line)
