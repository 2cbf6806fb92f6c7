"""EndNote's tagged text, and the Refer format from which it grew."""

import re
from collections.abc import Iterator

from kwic360.formats.format import Unread
from kwic360.formats.source import Source
from kwic360.formats.tagged_text.dialect import Dialect, Found, found_in
from kwic360.formats.tagged_text.records import Layout, Record, records
from kwic360.library.citation import ARTICLE
from kwic360.library.names import Name
from kwic360.library.report import Report

_LAYOUT = Layout(line=re.compile(r"\s*(%[^\sa-z%])(?:\s|$)"), once=("%0", "%T", "%D"))


def _amend(record: Record, found: Found) -> None:
    """Refer has no types, and its %R is the number of a report. Its %Q is a body's name."""
    if record.first("%Q") and not record.first("%0", "%A"):
        found["authors"] = [Name(found.pop("original_title"), is_body=True)]
    if not record.first("%0"):
        if record.first("%J"):
            found["kind"] = ARTICLE
        elif record.first("%R") and "10." not in record.first("%R"):
            found["kind"], found["number"] = "report", record.first("%R")


_DIALECT = Dialect(
    table={
        "id": "%M",
        "types": "%0",
        "authors": "%A",
        "secondary_authors": "%E",
        "tertiary_authors": "%Y",
        "translators": "%?",
        "title": "%T",
        "original_title": "%Q",
        "secondary_title": "%J %B",
        "series": "%S",
        "volume": "%V",
        "numbering": "%N",
        "pages": "%P",
        "edition": "%7",
        "place": "%C",
        "publisher": "%I",
        "genre": "%9",
        "date": "%8",
        "year": "%D",
        "language": "%G",
        "descriptors": "%K",
        "synopsis": "%X",
        "notes": "%Z %< %O",
        "codes": "%L",
        "standard_numbers": "%@",
        "dois": "%R",
        "accessions": "%M",
        "databases": "%~ %W",
        "url": "%U",
    },
    listed=("%K", "%@"),
    amend=_amend,
)


def find(source: Source, report: Report) -> Iterator[Unread]:
    return found_in(records(source, _LAYOUT, report), _DIALECT, report)
