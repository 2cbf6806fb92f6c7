"""What a format's module declares, and what its reader and its writer are given."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import compress, count
from typing import Any, TypeAlias

import attrs

from kwic360.formats.source import Source
from kwic360.library.base import Base
from kwic360.library.base.definition import Selectors
from kwic360.library.citation import Citation, citation_of
from kwic360.library.description import Description
from kwic360.library.report import BadRecord, Report
from kwic360.system.sorting import DEFAULT_MEMORY


@attrs.frozen
class Reading:
    """What the user has said of the sources. ``columns`` and ``tags`` are by citation field."""

    format: str | None = None
    encoding: str | None = None
    columns: Mapping[str, Sequence[str]] = attrs.Factory(dict)
    tags: Selectors = attrs.Factory(dict)
    base: Base | None = None


@attrs.frozen
class Run:
    """What the readers of all the files share. As in BibTeX, macros last from file to file."""

    reading: Reading
    report: Report
    memory: int = DEFAULT_MEMORY
    bibtex_strings: dict[str, str] = attrs.Factory(dict)
    tex_macros: dict[str, str] = attrs.Factory(dict)

    def cited(self, origin: str, found: Mapping[str, Any], verbatim: bool = False) -> Citation:
        return citation_of(found, partial(self.report.warn, origin), verbatim)


@attrs.frozen(eq=False)
class Sample:
    """The first lines of a text file."""

    lines: Sequence[str]
    ending: str
    reading: Reading


Contents: TypeAlias = tuple[str, Iterator[Description]]
"""What a file was taken to be, in words, and its documents."""

Unread: TypeAlias = Callable[[Run], Description]
"""Reads a record that has been found. It tells only the report of the run that it is given."""

Findings: TypeAlias = tuple[str, Iterator[Unread]]

# A sign that proves less than any line does.
LIKELY = 1_000_000


@attrs.frozen(kw_only=True)
class Format:
    """``sign`` gives the first line of a sample that shows the format, from 0, or else None.

    A note in one format may quote another, so the earliest sign decides. A format that is not
    text has ``binary_sign`` instead, which is given the first bytes.

    A format whose records can be found before they are read has ``find`` in place of ``read``.
    Several processes can then share the reading, so ``find`` leaves no file open until the first
    record is asked for.
    """

    name: str
    label: str
    endings: tuple[str, ...] = ()
    sign: Callable[[Sample], int | None] | None = None
    binary_sign: Callable[[bytes], bool] | None = None
    find: Callable[[Source, Run], Findings] | None = None
    read: Callable[[Source, Run], Contents] = attrs.field()
    write: Callable[[Iterable[Description], Report], Iterator[bytes]] | None = None

    @read.default
    def _as_found(self) -> Callable[[Source, Run], Contents]:
        find = self.find
        assert find, "a format has read or find"
        return lambda source, run: each_read(*find(source, run), run)


def each_read(what: str, found: Iterable[Unread], run: Run) -> Contents:
    return what, (read(run) for read in found)


def already(description: Description) -> Unread:
    """A record that has been read."""
    return lambda _: description


def first_line(sample: Sample, shows: Callable[[str], object]) -> int | None:
    return next(compress(count(), map(shows, sample.lines)), None)


def each_written(
    descriptions: Iterable[Description], report: Report, written: Callable[[Description], bytes]
) -> Iterator[bytes]:
    """A record that the format cannot hold is reported and left out."""
    for description in descriptions:
        try:
            yield written(description)
        except BadRecord as error:
            report.drop(description.origin, str(error))


def identified(description: Description) -> Citation:
    """Its citation, which goes by the reference if it has no id of its own."""
    citation = description.citation
    return citation if citation.id else attrs.evolve(citation, id=description.reference)
