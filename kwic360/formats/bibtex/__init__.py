"""BibTeX and biblatex."""

import re
from collections.abc import Iterable, Iterator

from kwic360.formats.format import Findings, Format, Run, first_line
from kwic360.formats.source import Source
from kwic360.library.description import Description
from kwic360.library.report import Report

# A key follows the bracket, as it does not in a title such as "@home (a study)".
_SIGN = re.compile(
    r"\s*@\s*[A-Za-z][\w-]*(?:( [A-Z][a-z]+){1,2}(?=\{))?\s*(\{|\(\s*+([^\s,=()]*\s*[,=]|$))"
)


# The parser is slow to load, and every file is shown to this module.
def find(source: Source, run: Run) -> Findings:
    from kwic360.formats.bibtex.reading import found

    return source.described(FORMAT.label), found(source, run)


def write(descriptions: Iterable[Description], report: Report) -> Iterator[bytes]:
    from kwic360.formats.bibtex.writing import entries

    return entries(descriptions, report)


FORMAT = Format(
    name="bibtex",
    label="BibTeX",
    endings=(".bib",),
    sign=lambda sample: first_line(sample, _SIGN.match),
    find=find,
    write=write,
)
