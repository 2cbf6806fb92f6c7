"""RefWorks' tagged text."""

import re
from collections.abc import Iterator

from kwic360.formats.format import Unread
from kwic360.formats.source import Source
from kwic360.formats.tagged_text.dialect import Dialect, found_in
from kwic360.formats.tagged_text.records import Layout, records
from kwic360.library.report import Report

# Further lines are not indented, so only the format's own tags can be told from text.
_TAGS = (
    "RT|SR|ID|A[1-6]|T[1-3]|JF|JO|YR|FD|VO|IS|SP|OP|K1|AB|NO|ED|PB|PP|U[1-9]|U1[0-5]|SN|AV|AD|AN"
    "|LA|CL|SF|OT|LK|DO|CN|DB|DS|IP|RD|ST|UL|SL|LL|CR|WT|WV|WP|OL|PMID|PMCID"
)
_LAYOUT = Layout(line=re.compile(rf"\s*({_TAGS})(?:\s|$)"), once=("RT", "T1"))


_DIALECT = Dialect(
    table={
        "id": "ID AN",
        "types": "RT",
        "authors": "A1",
        "secondary_authors": "A2",
        "tertiary_authors": "A3",
        "translators": "A4",
        "title": "T1 ST",
        "original_title": "OT",
        "secondary_title": "JF T2",
        "containers": "JO",
        "series": "T3",
        "volume": "VO",
        "numbering": "IS",
        "pages": "SP",
        "last_page": "OP",
        "edition": "ED",
        "place": "PP",
        "publisher": "PB",
        "date": "FD",
        "year": "YR",
        "language": "LA",
        "descriptors": "K1",
        "synopsis": "AB",
        "notes": "NO",
        "codes": "CN",
        "standard_numbers": "SN",
        "dois": "DO",
        "pmid": "PMID",
        "accessions": "AN PMCID",
        "databases": "DB",
        "url": "UL LK",
    },
    listed=("K1",),
)


def find(source: Source, report: Report) -> Iterator[Unread]:
    return found_in(records(source, _LAYOUT, report), _DIALECT, report)
