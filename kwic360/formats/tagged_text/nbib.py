"""PubMed's own format, which ERIC writes too."""

import re
from collections.abc import Iterator

from kwic360.formats.format import Unread
from kwic360.formats.source import Source
from kwic360.formats.tagged_text.dialect import Dialect, Found, found_in
from kwic360.formats.tagged_text.meanings import in_full, without_address
from kwic360.formats.tagged_text.records import Layout, Record, records
from kwic360.library.citation import ARTICLE, CHAPTER
from kwic360.library.cleaning import unpunctuated
from kwic360.library.report import Report

_LAYOUT = Layout(
    # A folded line starts with six blanks.
    line=re.compile(r"\s{0,4}([A-Z]{4}(?=\s?-)|[A-Z]{2,3}(?=\s))\s{0,2}[-–](?:\s|$)"),
    once=("PMID", "OWN", "TI"),
)


def _amend(record: Record, found: Found) -> None:
    eric_number = next((text for text in record.every("OID") if re.match(r"E[JD]\d", text)), "")
    found["id"] = found.get("pmid") or eric_number
    found["title"] = unpunctuated(found.get("title", ""))
    found["original_title"] = unpunctuated(found.get("original_title", ""))
    places = record.every("LID", "AID")
    found["url"] = next((text for text in places if text.startswith("http")), "")
    # A publisher's own number for an article, [pii], may look like a DOI.
    found["dois"] = [text for text in places if not text.endswith("[pii]")]
    numbers = (text for text in record.every("LID") if re.fullmatch(r"\w+", text))
    found["pages"] = in_full(found.get("pages", "")) or next(numbers, "")
    if eric_number:
        found["publisher"] = without_address(found.get("publisher", ""))
    if record.first("BTI"):
        found["kind"] = CHAPTER if record.first("TI") else "book"
        found["containers"] = [record.first("BTI")] * (found["kind"] == CHAPTER)
    elif eric_number.startswith("ED"):
        # What ERIC calls the journal of any other document is its publisher.
        found["publisher"] = found.get("publisher") or "".join(found.pop("containers", [])[:1])
    elif record.first("JT", "TA") and found["kind"] not in ("article", "article-newspaper"):
        # PL is the country of the journal, which no citation gives.
        found["kind"], found["place"] = ARTICLE, ""


_DIALECT = Dialect(
    table={
        "pmid": "PMID",
        "types": "PT",
        "authors": "FAU AU CN",
        "editors": "FED ED",
        "title": "TI BTI",
        "original_title": "TT",
        "containers": "JT TA",
        "series": "CTI",
        "volume": "VI",
        "issue": "IP",
        "pages": "PG",
        "edition": "EN",
        "place": "PL",
        "publisher": "PB",
        "year": "DP",
        "language": "LA",
        "descriptors": "MH OT KW",
        "synopsis": "AB OAB",
        "notes": "GN",
        "standard_numbers": "IS ISSN ISBN",
        "accessions": "PMC",
    },
    fuller={"AU": "FAU", "ED": "FED", "OAB": "AB"},
    bodies=("CN",),
    also=("OWN", "OID", "LID", "AID"),
    amend=_amend,
)


def find(source: Source, report: Report) -> Iterator[Unread]:
    return found_in(records(source, _LAYOUT, report), _DIALECT, report)
