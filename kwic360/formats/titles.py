"""Plain text, with a title a line. It is what text in no other format is taken for."""

from collections.abc import Iterator
from contextlib import closing
from functools import partial
from itertools import islice

from kwic360.formats import other_texts
from kwic360.formats.format import Findings, Format, Run, Unread
from kwic360.formats.source import Source
from kwic360.library.citation import Citation
from kwic360.library.cleaning import is_plain
from kwic360.library.description import Description
from kwic360.library.report import LONGEST_RECORD, TOO_LONG


def find(source: Source, run: Run) -> Findings:
    if not run.reading.format:
        with closing(source.lines(quietly=True)) as lines:
            doubt = other_texts.doubt_of_titles([line[:200] for line in islice(lines, 200)])
        if doubt:
            run.report.note(source.name, f"each line is taken as a title, though {doubt}")
    return source.described(FORMAT.label), _found(source, run)


def _found(source: Source, run: Run) -> Iterator[Unread]:
    for number, line in enumerate(source.lines(), 1):
        if len(line) > LONGEST_RECORD:
            run.report.leave_out(f"{source.name}:{number}", TOO_LONG)
        elif line and not line.isspace():
            yield partial(_description, line, source.name, number)


def _description(line: str, name: str, number: int, run: Run) -> Description:
    origin = f"{name}:{number}"
    if is_plain(title := line.strip()) and title[0].isalnum():
        # So are nearly all, and they need none of the mending that a record of fields may.
        return Description(origin, "", Citation(title=title))
    return Description(origin, "", run.cited(origin, {"title": line}))


FORMAT = Format(name="titles", label="a title a line", find=find)
