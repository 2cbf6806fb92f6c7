"""What the user can say about the files to be read, and about the deck to be punched."""

from collections.abc import Mapping, Sequence

import attrs

from kwic360.library.report import Report


@attrs.frozen
class Reading:
    """``columns`` and ``tags`` give, for a field of a citation, where it is found."""

    format: str | None = None
    encoding: str | None = None
    columns: Mapping[str, Sequence[str]] = attrs.Factory(dict)
    tags: Mapping[str, Sequence[str]] = attrs.Factory(dict)


@attrs.frozen
class Numbering:
    """``after`` is the last number in use, with any leading zeros; empty if that is not known."""

    after: str = ""
    number_all: bool = False
    update: bool = False


@attrs.frozen
class Run:
    """What the readers of all the files share. As in BibTeX, macros last from file to file."""

    reading: Reading
    report: Report
    bibtex_strings: dict[str, str] = attrs.Factory(dict)
    tex_macros: dict[str, str] = attrs.Factory(dict)
