"""Ovid's tagged text. Most of its databases give the source in one line, each in its own way."""

import re
from collections.abc import Iterator

from kwic360.formats.format import Unread
from kwic360.formats.source import Source
from kwic360.formats.tagged_text.dialect import Dialect, Found, found_in
from kwic360.formats.tagged_text.meanings import in_full
from kwic360.formats.tagged_text.records import Layout, Record, records
from kwic360.library.citation import ARTICLE
from kwic360.library.cleaning import unpunctuated
from kwic360.library.report import Report

_LAYOUT = Layout(
    line=re.compile(r"\s{0,2}([A-Z][A-Z0-9]{1,3})\s{1,2}[-–](?:\s|$)"),
    once=("VN", "TI"),
    divider=re.compile(r"<\d+\.? ?>$|Link to the (?:Ovid|External)"),
)
_PAGES = r"(?P<pages>[A-Za-z]?\d[\w-]*)"
_NUMBERS = r"(?P<volume>\d\w*) ?(?:\((?P<issue>[^()]+)\))?"
_SOURCES = (
    # Embase: Andes. 7(2) (pp 3-9), 1987.
    rf"(?P<container>.+?)\. {_NUMBERS} \((?:pp {_PAGES}|no pagination)\)",
    # PsycINFO: Andes. Vol.7(2), Mar 1987, pp. 3-9.
    rf"(?P<container>.+?)[.,] [Vv]ol\. ?{_NUMBERS}(?:, no\. ?(?P<no>\w+))?(?:.*pp?\. ?{_PAGES})?",
    # Journals@Ovid: Andes March 1987;7(2):3-9
    rf"(?P<container>.+?)\.? (?:[A-Z][a-z]+(?:/\w+)? (?:\d\d?, )?)?\d{{4}};{_NUMBERS}:{_PAGES}",
    # MEDLINE and BIOSIS: Andes. 7(2):3-9, 1987 Mar.
    rf"(?P<container>.+?)[.,] {_NUMBERS}(?:: ?{_PAGES}|, )",
    # A chapter in BIOSIS: Vega, Luis [Editor]. The Andean reader.:3-9, 1990.
    rf"(?:.*\]\. )?(?P<container>.+?)\.?:{_PAGES}, \d{{4}}",
)
_LONGEST = 600
# A role, degrees, and the marks that point to an address.
_AFTER_A_NAME = re.compile(r" \[.*| (?:MD|M\.D\.|Ph\.?D|MPH|MSc|RN)(?=,| [\d*+]).*| Ph\.?D\b.*")
_AFTER_A_TITLE = re.compile(r"(?<=[.?!])(?: +\[[^\[\]]{1,30}\])+$")


def _amend(record: Record, found: Found) -> None:
    found["title"] = unpunctuated(_AFTER_A_TITLE.sub("", " ".join(found.get("title", "").split())))
    found["id"] = found.get("id", "").rstrip(".")
    found["accessions"] = [found["id"]] * bool(found["id"])
    # Embase's has the link after the number.
    found["pmid"] = found.get("pmid", "").partition(" ")[0]
    found["language"] = found.get("language", "").rstrip(".")
    found["descriptors"] = [_heading(term) for term in found.get("descriptors", ())]
    source = record.first("SO")
    parts = _parts(source)
    found.setdefault("containers", []).append(parts.pop("container", unpunctuated(source)))
    for field, text in parts.items():
        found[field] = found.get(field) or text
    found["pages"] = in_full(found.get("pages", ""))
    if not found.get("year"):
        years = re.findall(r"(?<![\d:(-])(?:1[89]|20)\d\d(?![\d(-])", source)
        found["year"] = years[-1] if years else ""
    if found.get("volume") and not found["kind"]:
        found["kind"] = ARTICLE
    if found["kind"] == "patent":
        found["number"] = record.first("PN")


def _parts(source: str) -> dict[str, str]:
    """Nothing, for a source in no known form. It then stands whole for the container."""
    for form in _SOURCES if len(source) < _LONGEST else ():
        if found := re.match(form, source):
            parts = found.groupdict().items()
            return {"issue" if name == "no" else name: text for name, text in parts if text}
    return {}


def _heading(term: str) -> str:
    """A subheading comes as a code and in words: Salt/ae [Adverse Effects]."""
    return re.sub(r"/[a-z]{2} \[([^\[\]]+)\]", r"/\1", term).rstrip("/. ")


def _with_bare_names(record: Record) -> Record:
    for field in record.having("FA", "AU", "ED"):
        field.lines[:] = [_AFTER_A_NAME.sub("", field.text).rstrip("0123456789*+, ")]
    return record


_DIALECT = Dialect(
    table={
        "id": "UI AN",
        "types": "PT DT",
        "authors": "FA AU CA",
        "editors": "ED",
        "title": "TI",
        "original_title": "OT",
        "containers": "JN JT BT",
        "volume": "VO VI",
        "issue": "IP",
        "pages": "PG",
        "edition": "EN",
        "publisher": "PB PU",
        "date": "DP",
        "year": "YR",
        "language": "LG",
        "descriptors": "MH SH DE KW ID",
        "synopsis": "AB",
        "notes": "NT",
        "standard_numbers": "IS IB",
        "dois": "DO DI",
        "pmid": "PM",
        "databases": "DB",
        "url": "UR XL",
    },
    fuller={"AU": "FA"},
    listed=("MH", "SH", "DE"),
    bodies=("CA",),
    also=("VN", "SO"),
    amend=_amend,
)


def find(source: Source, report: Report) -> Iterator[Unread]:
    return found_in(map(_with_bare_names, records(source, _LAYOUT, report)), _DIALECT, report)
