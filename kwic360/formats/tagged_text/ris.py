"""RIS, read and written."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from kwic360.formats.format import Unread, each_written, identified
from kwic360.formats.source import Source
from kwic360.formats.tagged_text.dialect import Dialect, Found, Warn, found_in
from kwic360.formats.tagged_text.meanings import ISBN, ISSN, without_address
from kwic360.formats.tagged_text.records import Field, Layout, Record, records
from kwic360.library import dates
from kwic360.library.citation import (
    ARTICLE,
    CHAPTER,
    FROM_CARDS,
    PAPER,
    WHOLES,
    Citation,
    as_from_cards,
    citation_of,
    is_doi,
)
from kwic360.library.cleaning import one_line
from kwic360.library.description import Description
from kwic360.library.remainder import completed, remainder_of
from kwic360.library.report import LONGEST_RECORD, Report

_OTHER_CARD, _REMAINDER = "U1", "U2"
# EBSCO adds this to every abstract.
_COPYRIGHT = re.compile(r"Copyright of .{1,300} is the property of ")
_LAYOUT = Layout(
    line=re.compile(r"\s*([A-Z][A-Z0-9])(?! [-–—])\s{1,4}[-–—]"),
    # "US - China trade" may go on from the line above.
    loose_line=re.compile(r"\s*([A-Z][A-Z0-9]) [-–—]"),
    once=("TY",),
    main=("TI", "T1", "AU", "PY", "KW", "AB", "ER"),
    closer="ER",
)

# Of the types of one kind, the first is the one that is written.
_KINDS = {
    "JOUR": "article-journal", "EJOUR": "article-journal", "MGZN": "article-magazine",
    "NEWS": "article-newspaper", "BOOK": "book", "EBOOK": "book", "EDBOOK": "book",
    "CHAP": "chapter", "ECHAP": "chapter", "CONF": "paper-conference", "CPAPER": "paper-conference",
    "RPRT": "report", "THES": "thesis", "ELEC": "webpage", "WEB": "webpage", "BLOG": "post-weblog",
    "JFULL": "periodical", "SER": "periodical", "UNPB": "manuscript", "MANSCPT": "manuscript",
    "PAMP": "pamphlet", "PAT": "patent", "DATA": "dataset", "COMP": "software", "MAP": "map",
    "ENCYC": "entry-encyclopedia", "DICT": "entry-dictionary", "STAND": "standard",
    "VIDEO": "motion_picture", "MPCT": "motion_picture", "ART": "graphic", "SOUND": "song",
    "BILL": "bill", "STAT": "legislation", "CASE": "legal_case", "HEAR": "hearing",
    "ABST": "article-journal", "INPR": "article-journal", "GOVDOC": "report", "UNPD": "manuscript",
    "DBASE": "dataset", "AGGR": "dataset", "ADVS": "motion_picture", "FIGURE": "figure",
    "CHART": "figure", "MUSIC": "musical_score", "SLIDE": "speech", "CLSWK": "classic",
    "ANCIENT": "classic", "LEGAL": "regulation", "PCOMM": "personal_communication",
    "ICOMM": "post", "CTLG": "pamphlet", "GEN": "",
}  # fmt: skip
_TYPES = {kind: name for name, kind in reversed(_KINDS.items())}


def _amend(record: Record, found: Found) -> None:
    """Each program puts what the format lacks in a custom tag of its own choice."""
    first, title = record.first, found.get("title")
    kind = found["kind"] = _KINDS.get(first("TY").upper(), found["kind"])
    titles = record.every("TI", "T1")
    found["notes"] = [*(text for text in titles if text != title), *found.get("notes", ())]
    accessions = found.setdefault("accessions", [])
    # Scopus has the PMID in C2, and Embase in C5. EndNote has the PMCID there, Zotero a name.
    if not found.get("pmid") and re.search("Scopus|Embase", " ".join(record.every("DB"))):
        found["pmid"] = next(filter(str.isdecimal, record.every("C2", "C5")), "")
    accessions += re.findall(r"\bPMC\d+", first("C2"))
    if kind == CHAPTER:
        found["book_authors"] = [text for text in record.every("C2") if not re.search(r"\d", text)]
    # Cochrane lists in C3 the numbers that other databases give, and Web of Science addresses.
    if listed := re.findall(r"\bPUBMED \d+", first("C3")):
        accessions += listed
    if listed or first("AN").startswith("WOS:"):
        found["proceedings"] = ""
    if first("DB").startswith("Ovid MEDLINE") and first("ID").isdecimal():
        accessions.append(first("ID"))
    # PsycINFO has the works that an article cites in M1, and their authors in A2.
    if kind == ARTICLE and "psyc" in first("DB").lower():
        found["secondary_authors"] = []
    if kind not in (*WHOLES, "patent", "standard") and not (
        kind == ARTICLE and re.fullmatch(r"\d[\w-]{0,8}", first("M1"))
    ):
        found["numbering"] = ""
    # Ovid has a link to the DOI in L1, where others have a file.
    found.setdefault("dois", []).extend(text for text in record.every("L1") if "doi.org/" in text)
    # Embase has the authors' addresses in VL, for an article that is in no volume yet.
    if re.match(r"\(\w[^()]*\.\) ", found.get("volume", "")):
        del found["volume"]
    if first("DB").startswith("ERIC"):
        found["publisher"] = without_address(found.get("publisher", ""))
    if first("AB") and _COPYRIGHT.match(record.every("AB")[-1]):
        found["synopsis"] = " ".join(record.every("AB")[:-1])
    # CP was once the issue, and is now the conference.
    if " " not in first("CP"):
        found["issue"], found["event"] = first("IS", "CP"), ""
    if kind == PAPER and not found.get("place") and "Scopus" not in first("DB"):
        found["place"] = first("C1")


_DIALECT = Dialect(
    table={
        "id": "ID AN",
        "types": "TY",
        "authors": "AU A1",
        "editors": "ED",
        "secondary_authors": "A2",
        "tertiary_authors": "A3",
        "translators": "A4",
        "title": "TI T1 CT BT ST",
        "original_title": "TT",
        "secondary_title": "T2",
        "proceedings": "C3",
        "containers": "JF JO JA J2 J1 BT",
        "series": "T3",
        "event": "CP",
        "volume": "VL",
        "issue": "IS",
        "numbering": "M1",
        "pages": "SP",
        "last_page": "EP",
        "article_number": "C7",
        "edition": "ET",
        "place": "CY PP PI",
        "publisher": "PB PU",
        "genre": "M3",
        "date": "DA Y1",
        "year": "PY Y1",
        "language": "LA",
        "descriptors": "KW",
        "synopsis": "AB N2",
        "notes": "N1 RN",
        "codes": "CN",
        "standard_numbers": "SN",
        "doi": "DO",
        "dois": "DI L3 M3",
        "pmid": "PM",
        "accessions": "AN",
        "databases": "DB DP",
        "url": "UR LK",
    },
    fuller={"N2": "AB"},
    listed=("KW", "SN", "AN", "DB"),
    also=("C2", _OTHER_CARD, _REMAINDER),
    amend=_amend,
)


def find(source: Source, report: Report) -> Iterator[Unread]:
    whole = _documents(records(source, _LAYOUT, report), source.name, report)
    return found_in(whole, _DIALECT, report, _citation, _LAYOUT.closer)


def _documents(runs: Iterable[Record], name: str, report: Report) -> Iterator[Record]:
    for record in (record for run in runs for record in _parted_at_type(run, name)):
        if "TY" not in record.tags and record.size <= LONGEST_RECORD:
            if not record.first(*_DIALECT.table["title"], "AU", "A1"):
                tags = ", ".join(sorted(record.tags))
                report.warn(record.origin, f"{tags} stands between records, and is ignored.")
                continue
            report.warn(record.origin, "the record has no TY line; it is taken to start here.")
        yield record


def _parted_at_type(record: Record, name: str) -> list[Record]:
    """What stands before TY is of its record, unless it is only a note, or has its own title."""
    if "TY" not in record.tags or record.fields[0].tag == "TY":
        return [record]
    start = record.fields.index(record.tags["TY"][0])
    before = Record(record.origin, record.fields[:start])
    origin = f"{name}:{record.fields[start].line_number}"
    rest = Record(origin, record.fields[start:], record.size, record.is_closed)
    has_two_titles = before.first("TI", "T1") and rest.first("TI", "T1")
    return [before, rest] if has_two_titles or before.tags.keys() == {"N1"} else [record]


def _citation(record: Record, warn: Warn = None) -> Citation:
    found = _DIALECT.found(record)
    if FROM_CARDS in record.every("DB"):
        citation = as_from_cards(citation_of(found | _from_cards(record), warn, verbatim=True))
    else:
        citation = citation_of(found, warn)
    return completed(citation, record.first(_REMAINDER))


def _from_cards(record: Record) -> dict[str, Any]:
    """Cards may have several DOIs and links, among their other codes and notes."""
    labels = {"CN": "", "DO": "doi:", "SN": "ISBN "}
    found: dict[str, Any] = {
        "authors": record.every("AU"),
        "descriptors": record.every("KW"),
        "other_cards": record.every(_OTHER_CARD),
    }
    codes = [(field.tag, field.text) for field in record.having(*labels)]
    if not re.fullmatch("(CN)*(SN)?(DO)?", "".join(tag for tag, _ in codes)) or not all(
        (is_doi if tag == "DO" else ISBN.fullmatch)(text) for tag, text in codes if tag != "CN"
    ):
        codes = [(tag, text) for tag, text in codes if tag != "SN" or not ISSN.fullmatch(text)]
        found |= {"codes": [labels[tag] + text for tag, text in codes], "isbn": "", "doi": ""}
    notes = record.every("N1", "UR")
    if record.every("UR") != notes[-1:] or "DO" in record.tags:
        found |= {"notes": notes, "url": ""}
    return found


def write(descriptions: Iterable[Description], report: Report) -> Iterator[bytes]:
    return each_written(descriptions, report, _written)


def _written(description: Description) -> bytes:
    citation = identified(description)
    texts = (
        (tag, text if tag == _OTHER_CARD else one_line(text)) for tag, text in _fields(citation)
    )
    fields = [Field(tag, [text]) for tag, text in texts if text]
    if rest := remainder_of(citation, _citation(Record("", fields))):
        fields.append(Field(_REMAINDER, [rest]))
    lines = [f"{field.tag}  - {field.lines[0]}" for field in fields]
    return "\r\n".join([*lines, "ER  - ", "", ""]).encode()


def _names(citation: Citation) -> Iterator[tuple[str, str]]:
    roles = {"AU": "authors", "ED": "editors", "A3": "series_editors", "A4": "translators"}
    if citation.kind in ("book", "report"):
        roles |= {"A2": roles.pop("A3")}
    elif citation.kind == "thesis":
        roles["A3"] = "contributors"
    elif citation.kind == CHAPTER:
        roles["C2"] = "book_authors"
    for tag, role in roles.items():
        for name in getattr(citation, role):
            yield tag, name.text + "," * (name.is_body and not citation.is_from_cards)


def _titles(citation: Citation) -> Iterator[tuple[str, str]]:
    yield from (("TI", citation.title), ("TT", citation.original_title))
    if citation.kind in ("book", "report") and not citation.container:
        yield "T2", citation.series
    elif citation.kind in (CHAPTER, PAPER):
        yield from (("BT", citation.container), ("T3", citation.series))
    else:
        # Some programs take T2 for an abbreviation, and others know nothing else.
        yield "JF", citation.container * citation.kind.startswith(("article", "book", "report"))
        yield from (("T2", citation.container), ("T3", citation.series))
    yield "CP", citation.event


def _fields(citation: Citation) -> Iterator[tuple[str, str]]:
    yield from (("TY", _TYPES.get(citation.kind, "GEN")), ("ID", citation.id))
    yield from _names(citation)
    yield from _titles(citation)
    yield "PB", citation.imprint
    for field in ("volume", "issue", "place", "publisher", "genre", "language"):
        yield _DIALECT.table[field][0], getattr(citation, field)
    first, _, last = citation.pages.partition("-")
    extent = re.sub(r"^(\d+) p\.$", r"\1", citation.extent) if citation.kind in WHOLES else ""
    yield from (("M1", citation.number), ("SP", first or extent or citation.extent), ("EP", last))
    yield "ET", citation.edition
    yield "PY", citation.year or citation.date
    if citation.year and citation.date != citation.year:
        parts = [f"{part:02}" for part in dates.parts_of(citation.date)]
        yield "DA", "/".join([*parts, "", ""][:4]) if parts else citation.date
    yield from (("KW", term) for term in citation.descriptors)
    yield "AB", citation.synopsis
    yield from (("N1", note) for note in citation.notes)
    yield from (("CN", code) for code in citation.codes)
    yield from (("SN", citation.isbn), ("SN", citation.issn), ("DO", citation.doi))
    yield "AN", citation.pmid and f"PMID:{citation.pmid}"
    yield from (("AN", identifier) for identifier in citation.identifiers)
    yield "UR", citation.url
    yield from ((_OTHER_CARD, card.rstrip()) for card in citation.other_cards if card.isprintable())
    yield "DB", FROM_CARDS * citation.is_from_cards
