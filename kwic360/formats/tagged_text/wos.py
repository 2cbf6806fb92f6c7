"""Web of Science's plain text."""

import re
from collections.abc import Iterator

from kwic360.formats.format import Unread
from kwic360.formats.kinds import kind_of
from kwic360.formats.source import Source
from kwic360.formats.tagged_text.dialect import Dialect, Found, found_in
from kwic360.formats.tagged_text.records import Layout, Record, records
from kwic360.library.citation import ARTICLE, CHAPTER, PAPER
from kwic360.library.report import Report

_LAYOUT = Layout(
    # A further line of a field starts with three blanks.
    line=re.compile(r"\s{0,2}([A-Z][A-Z0-9])(?:\s|$)"),
    once=("PT",),
    closer="ER",
    divider=re.compile(r"FN\s(?:Clarivate|Thomson|ISI|.*Web of)|VR\s\d\.\d$|EF$"),
)
_KINDS = {"J": ARTICLE, "B": "book", "S": "book", "C": PAPER, "P": "patent"}


def _amend(record: Record, found: Found) -> None:
    kind = _KINDS.get(record.first("PT"), "")
    types = record.first("DT").split(";")
    if kind != ARTICLE:
        named = kind_of(name for name in types if name.strip() != "Article")
        is_part = kind == "book" and record.first("SO") not in ("", found.get("title"))
        kind = named or (CHAPTER if is_part else kind)
    found["kind"] = kind
    # An article that is only online as yet has no other date than that of its early access.
    if not record.first("PY", "PD"):
        found["year"] = record.first("EA")
    if kind == "book":
        found["extent"] = record.first("PG")
    elif kind == "patent":
        found["number"] = record.first("PN")
    # A plus says that it goes on elsewhere in the issue.
    if found.get("last_page") in ("+", "&"):
        del found["last_page"]


DIALECT = Dialect(
    table={
        "id": "UT",
        "authors": "AF AU CA",
        "editors": "BE ED",
        "book_authors": "BF BA GP",
        "title": "TI",
        "original_title": "FT",
        "containers": "SO JI",
        "series": "SE",
        "event": "CT",
        "volume": "VL",
        "issue": "IS",
        "pages": "BP PS",
        "last_page": "EP",
        "article_number": "AR",
        "place": "PI",
        "publisher": "PU",
        "date": "PD",
        "year": "PY",
        "language": "LA",
        "descriptors": "DE ID",
        "synopsis": "AB",
        "standard_numbers": "SN EI BN",
        "doi": "DI",
        "pmid": "PM",
    },
    fuller={"AU": "AF", "BA": "BF"},
    listed=("AF", "AU", "BE", "ED", "BF", "BA"),
    bodies=("CA", "GP"),
    also=("PT", "DT", "EA"),
    amend=_amend,
)


def find(source: Source, report: Report) -> Iterator[Unread]:
    return found_in(records(source, _LAYOUT, report), DIALECT, report, closer=_LAYOUT.closer)
