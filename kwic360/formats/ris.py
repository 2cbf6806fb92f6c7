"""RIS, read and written."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any

import attrs

from kwic360.formats.format import Contents, Format, Run, each_written, first_line, identified
from kwic360.formats.source import Source
from kwic360.library import dates
from kwic360.library.citation import (
    FROM_CARDS,
    WHOLES,
    Citation,
    as_extent,
    as_from_cards,
    citation_of,
    is_doi,
)
from kwic360.library.cleaning import one_line
from kwic360.library.description import Description
from kwic360.library.names import Name, name_of
from kwic360.library.remainder import completed, remainder_of
from kwic360.library.report import LONGEST_RECORD, TOO_LONG, Report, quoted

_SIGN = re.compile(r"\s*(TY\s{1,4}[-–—]|(TI|T1|ER)  -)(\s|$)|TY  -")
_TAGGED = re.compile(r"\s*([A-Z][A-Z0-9])(\s{1,4})[-–—](\s|$)?(.*)")
_COUNTER = re.compile(r"\W*(?:Record\W*)?\d+(?: of \d+)?\W*", re.IGNORECASE)
_ISBN = re.compile(r"(?:97[89]-?)?(?:\d-?){9}[\dXx]\b")
_TITLES = ("TI", "T1", "CT", "BT", "ST")
_MAIN_TAGS = {"TY", "TI", "T1", "AU", "PY", "KW", "AB", "ER"}
_OTHER_CARD, _REMAINDER = "U1", "U2"
_ISSN = re.compile(r"(?<![\d-])\d{4}-?\d{3}[\dXx]\b")

# Of the types of one kind, the first is the one that is written.
_KINDS = {
    "JOUR": "article-journal", "EJOUR": "article-journal", "MGZN": "article-magazine",
    "NEWS": "article-newspaper", "BOOK": "book", "EBOOK": "book", "EDBOOK": "book",
    "CHAP": "chapter", "ECHAP": "chapter", "CPAPER": "paper-conference", "CONF": "paper-conference",
    "RPRT": "report", "THES": "thesis", "ELEC": "webpage", "WEB": "webpage", "BLOG": "post-weblog",
    "JFULL": "periodical", "SER": "periodical", "UNPB": "manuscript", "MANSCPT": "manuscript",
    "PAMP": "pamphlet", "PAT": "patent", "DATA": "dataset", "COMP": "software", "MAP": "map",
    "ENCYC": "entry-encyclopedia", "DICT": "entry-dictionary", "STAND": "standard",
    "VIDEO": "motion_picture", "MPCT": "motion_picture", "ART": "graphic", "SOUND": "song",
    "BILL": "bill", "STAT": "legislation", "CASE": "legal_case", "HEAR": "hearing", "GEN": "",
}  # fmt: skip
_TYPES = {kind: name for name, kind in reversed(_KINDS.items())}
_TEXTS = {
    "original_title": "TT", "series": "T3", "volume": "VL", "issue": "IS", "place": "CY PP PI",
    "publisher": "PB PU", "genre": "M3", "language": "LA", "doi": "DO",
}  # fmt: skip


@attrs.define
class _Record:
    """Each field is its tag and its lines."""

    origin: str
    fields: list[tuple[str, list[str]]] = attrs.Factory(list)
    tags: set[str] = attrs.Factory(set)
    size: int = 0

    def add(self, tag: str | None, text: str) -> None:
        self.size += len(text) + 1
        if self.size > LONGEST_RECORD:
            return
        if tag:
            self.fields.append((tag, [text]))
            self.tags.add(tag)
        else:
            self.fields[-1][1].append(text)

    def every(self, *tags: str) -> list[str]:
        texts = (" ".join(lines).strip() for tag, lines in self.fields if tag in tags)
        return [text for text in texts if text]

    def lines(self, *tags: str) -> list[str]:
        """EndNote gives a list one tag, and each of its items a line."""
        return [line for tag, lines in self.fields if tag in tags for line in lines if line]

    def first(self, *tags: str) -> str:
        """The first of these tags that has a value."""
        for tag in tags:
            if tag in self.tags and (texts := self.every(tag)):
                return texts[0]
        return ""


def read(source: Source, run: Run) -> Contents:
    return source.described(FORMAT.label), _descriptions(source, run.report)


def _descriptions(source: Source, report: Report) -> Iterator[Description]:
    for record, ended in _records(source, report):
        if record.size > LONGEST_RECORD:
            report.leave_out(record.origin, TOO_LONG)
            continue
        if "TY" not in record.tags:
            if not record.every(*_TITLES, "AU", "A1"):
                tags = ", ".join(sorted(record.tags))
                report.warn(record.origin, f"{tags} stands between records, and is ignored.")
                continue
            report.warn(record.origin, "the record has no TY line; it is taken to start here.")
        if len(record.every("PY")) > 1 and len(record.every("TI", "T1")) > 1:
            report.warn(
                record.origin,
                "the record has two titles and two years. If it is two records, put ER and TY "
                "lines between them.",
            )
        if not ended:
            report.warn(record.origin, "the record has no ER line. Check that it is whole.")
            _, last = record.fields[-1]
            if len(last) > 1 and _COUNTER.fullmatch(last[-1]):
                last.pop()
        citation = _citation(record, partial(report.warn, record.origin))
        yield Description.of_citation(record.origin, citation)


def _records(source: Source, report: Report) -> Iterator[tuple[_Record, bool]]:
    """Each run of tagged lines, and whether ER ended it."""
    record: _Record | None = None
    is_close = False
    for number, line in enumerate(source.lines(), 1):
        found = _TAGGED.match(line)
        if found and found[1] == "TY":
            is_close = found[2] == " "
        # "US - China trade" may go on from the line above, unless this file spaces its tags so.
        if found and (found[2] != " " or found[1] in _MAIN_TAGS or (is_close and found[3])):
            tag, text = found[1], found[4].strip()
        else:
            tag, text = "ER" if line.strip() == "ER" else None, line.strip()
        if record and tag in ("TY", "ER"):
            yield record, tag == "ER"
            record = None
        if tag and tag != "ER":
            record = record or _Record(f"{source.name}:{number}")
        if record and len(line) > LONGEST_RECORD:
            record.size += len(line)
        if record and (tag or text):
            record.add(tag, text)
        elif not tag and text and not _COUNTER.fullmatch(text[:100]):
            report.warn(f"{source.name}:{number}", f"{quoted(text)} is in no record; ignored.")
    if record:
        yield record, False


def _citation(record: _Record, warn: Callable[[str], None] | None = None) -> Citation:
    first, every = record.first, record.every
    title, kind = first(*_TITLES), _KINDS.get(first("TY").upper(), "")
    containers = (first(tag) for tag in ("T2", "JF", "JO", "JA", "J2", "J1", "BT"))
    container = next((text for text in containers if text and text != title), "")
    isbn = next(filter(None, map(_ISBN.match, every("SN"))), [""])
    issn = next(filter(None, map(_ISSN.search, every("SN"))), [""])
    # A journal that numbers its articles (C7) gives them no pages.
    pages = first("SP", "C7")
    found: dict[str, Any] = {field: first(*tags.split()) for field, tags in _TEXTS.items()}
    found |= {
        "id": first("ID", "AN"),
        "kind": kind,
        "title": title,
        "authors": _names(record, "AU", "A1"),
        "editors": _names(record, "ED", "A2"),
        "series_editors": _names(record, "A3"),
        "translators": _names(record, "A4"),
        "container": container,
        "series": found["series"] * (found["series"] != title),
        "number": first("M1") * (kind in WHOLES),
        "pages": as_extent(pages) if kind in WHOLES and not first("EP") else pages,
        "last_page": first("EP"),
        "edition": first("ET") if first("TY") != "JOUR" else "",
        "event": first("C3") * (kind == "paper-conference"),
        "date": dates.with_year(first("DA"), first("PY", "Y1")),
        # Ovid stars the main descriptors.
        "descriptors": [
            term.strip("* ") for line in record.lines("KW") for term in line.split(";")
        ],
        "synopsis": " ".join(every("AB") or every("N2")),
        "notes": [*(text for text in every("TI", "T1") if text != title), *every("N1")],
        "codes": every("CN"),
        "isbn": isbn[0],
        "issn": issn[0],
        "url": next(iter(record.lines("UR")), ""),
    }
    if FROM_CARDS not in every("DB"):
        return completed(citation_of(found, warn), first(_REMAINDER))
    citation = citation_of(found | _from_cards(record), warn, verbatim=True)
    return completed(as_from_cards(citation), first(_REMAINDER))


def _names(record: _Record, *tags: str) -> list[Name]:
    texts = []
    for tag, lines in record.fields:
        if tag in tags:
            # Lines are a list of names, or else one long name that was folded.
            texts += lines if all("," in line for line in lines) else [" ".join(lines)]
    return [_name(part) for text in texts for part in text.split("; ") if part.strip(", ")]


def _name(text: str) -> Name:
    """EndNote ends a body's name with a comma, or doubles one inside it, to keep it whole."""
    plain = text.replace(",,", ",").strip(", ")
    is_body = ",," in text or (text.endswith(",") and "," not in plain)
    return Name(plain, is_body=True) if is_body else name_of(plain)


def _from_cards(record: _Record) -> dict[str, Any]:
    """Cards may have several DOIs and links, among their other codes and notes."""
    labels = {"CN": "", "DO": "doi:", "SN": "ISBN "}
    found: dict[str, Any] = {
        "authors": record.every("AU"),
        "descriptors": record.every("KW"),
        "other_cards": record.every(_OTHER_CARD),
    }
    codes = [(tag, " ".join(lines)) for tag, lines in record.fields if tag in labels]
    if not re.fullmatch("(CN)*(SN)?(DO)?", "".join(tag for tag, _ in codes)) or not all(
        (is_doi if tag == "DO" else _ISBN.fullmatch)(text) for tag, text in codes if tag != "CN"
    ):
        codes = [(tag, text) for tag, text in codes if tag != "SN" or not _ISSN.fullmatch(text)]
        found |= {"codes": [labels[tag] + text for tag, text in codes], "isbn": "", "doi": ""}
    notes = record.every("N1", "UR")
    if record.every("UR") != notes[-1:] or "DO" in record.tags:
        found |= {"notes": notes, "url": ""}
    return found


def write(descriptions: Iterable[Description], report: Report) -> Iterator[bytes]:
    return each_written(descriptions, report, _written)


def _written(description: Description) -> bytes:
    citation, record = identified(description), _Record("")
    for tag, text in _fields(citation):
        if text := text if tag == _OTHER_CARD else one_line(text):
            record.add(tag, text)
    if rest := remainder_of(citation, _citation(record)):
        record.fields.append((_REMAINDER, [rest]))
    lines = [f"{tag}  - {text}" for tag, [text] in record.fields]
    return "\r\n".join([*lines, "ER  - ", "", ""]).encode()


def _fields(citation: Citation) -> Iterator[tuple[str, str]]:
    yield from (("TY", _TYPES.get(citation.kind, "GEN")), ("ID", citation.id))
    editor = "A2" if citation.container else "ED"
    roles = {"AU": "authors", editor: "editors", "A3": "series_editors", "A4": "translators"}
    for tag, role in roles.items():
        for name in getattr(citation, role):
            yield tag, name.text + "," * (name.is_body and not citation.is_from_cards)
    yield from (("TI", citation.title), ("T2", citation.container), ("PB", citation.imprint))
    yield from ((tags[:2], getattr(citation, f)) for f, tags in _TEXTS.items() if f != "doi")
    first, _, last = citation.pages.partition("-")
    extent = re.sub(r"^(\d+) p\.$", r"\1", citation.extent) if citation.kind in WHOLES else ""
    yield from (("M1", citation.number), ("SP", first or extent or citation.extent), ("EP", last))
    yield from (("ET", citation.edition), ("C3", citation.event))
    yield "PY", citation.year or citation.date
    if citation.year and citation.date != citation.year:
        parts = [f"{part:02}" for part in dates.parts_of(citation.date)]
        yield "DA", "/".join([*parts, "", ""][:4]) if parts else citation.date
    yield from (("KW", term) for term in citation.descriptors)
    yield "AB", citation.synopsis
    yield from (("N1", note) for note in citation.notes)
    yield from (("CN", code) for code in citation.codes)
    yield from (("SN", citation.isbn), ("SN", citation.issn), ("DO", citation.doi))
    yield "UR", citation.url
    yield from ((_OTHER_CARD, card.rstrip()) for card in citation.other_cards if card.isprintable())
    yield "DB", FROM_CARDS * citation.is_from_cards


FORMAT = Format(
    name="ris",
    label="RIS",
    endings=(".ris",),
    sign=lambda sample: first_line(sample, _SIGN.match),
    read=read,
    write=write,
)
