"""RIS, read and written."""

import re
from collections.abc import Iterator

import attrs

from kwic360.formats.reading import Run
from kwic360.formats.source import Source
from kwic360.library.citation import Citation, as_extent
from kwic360.library.document import EXPORT_MARK, Document, with_year
from kwic360.library.report import LONGEST_RECORD, TOO_LONG, Report, quoted

_TAGGED = re.compile(r"\s*([A-Z][A-Z0-9])(\s{1,4})[-–—](\s|$)?(.*)")
_COUNTER = re.compile(r"\W*(?:Record\W*)?\d+(?: of \d+)?\W*", re.IGNORECASE)
_ISBN = re.compile(r"(?:97[89]-?)?(?:\d-?){9}[\dXx]\b")
_TITLES = ("TI", "T1", "CT", "BT", "ST")
_WHOLE_WORKS = ("BOOK", "EBOOK", "EDBOOK", "RPRT", "THES")
_MAIN_TAGS = {"TY", "TI", "T1", "AU", "PY", "KW", "AB", "ER"}
_OTHER_CARD = "U1"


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


def read(source: Source, run: Run) -> tuple[str, Iterator[Document]]:
    return source.described("RIS"), _documents(source, run.report)


def _documents(source: Source, report: Report) -> Iterator[Document]:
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
        yield _exported(record) if EXPORT_MARK in record.every("DB") else _document(record)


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


def _document(record: _Record) -> Document:
    first = record.first
    title = first(*_TITLES)
    sources = (first(tag) for tag in ("T2", "JF", "JO", "JA", "J2", "J1", "BT", "T3"))
    isbn = _ISBN.match(first("SN"))
    # A journal that numbers its articles (C7) gives them no pages.
    pages = first("SP", "C7")
    return Citation(
        id=first("ID", "AN"),
        title=title,
        authors=_names(record, "AU", "A1"),
        editors=_names(record, "ED", "A2"),
        source=next((source for source in sources if source and source != title), ""),
        volume=first("VL"),
        issue=first("IS"),
        pages=as_extent(pages) if first("TY") in _WHOLE_WORKS and not first("EP") else pages,
        last_page=first("EP"),
        edition=first("ET") if first("TY") != "JOUR" else "",
        place=first("CY", "PP", "PI"),
        publisher=first("PB", "PU"),
        year=first("PY", "Y1", "DA"),
        # Ovid stars the main descriptors.
        descriptors=[term.strip("* ") for line in record.lines("KW") for term in line.split(";")],
        synopsis=" ".join(record.every("AB") or record.every("N2")),
        notes=[*(text for text in record.every("TI", "T1") if text != title), *record.every("N1")],
        codes=record.every("CN"),
        isbn=isbn[0] if isbn else "",
        doi=first("DO"),
        url=next(iter(record.lines("UR")), ""),
    ).document(record.origin)


def _names(record: _Record, *tags: str) -> list[str]:
    names = []
    for tag, lines in record.fields:
        if tag in tags:
            # Lines are a list of names, or else one long name that was folded.
            names += lines if all("," in line for line in lines) else [" ".join(lines)]
    # EndNote ends a corporate name with a comma, to keep it from being inverted.
    return [part.strip(", ") for name in names for part in name.split("; ") if part.strip(", ")]


def _exported(record: _Record) -> Document:
    labels = {"CN": "", "DO": "doi:", "SN": "ISBN "}
    return Document(
        record.origin,
        id=record.first("ID"),
        codes=[labels[tag] + " ".join(lines) for tag, lines in record.fields if tag in labels],
        authors=record.every("AU"),
        title=record.first("TI"),
        imprint=with_year(record.first("PB"), record.first("PY")),
        descriptors=record.every("KW"),
        synopsis=record.first("AB"),
        notes=record.every("N1", "UR"),
        other_cards=record.every(_OTHER_CARD),
        verbatim=True,
    )


def written(document: Document) -> bytes:
    fields = [
        ("TY", "GEN"),
        ("ID", document.id),
        *map(_code_field, document.codes),
        *(("AU", name) for name in document.authors),
        ("TI", document.title),
        ("PB", document.imprint),
        ("PY", document.year),
        *(("KW", term) for term in document.descriptors),
        ("AB", document.synopsis),
        *(("UR" if re.fullmatch(r"https?://\S+", n) else "N1", n) for n in document.notes),
        *((_OTHER_CARD, card) for card in document.other_cards),
        ("DB", EXPORT_MARK),
    ]
    lines = [f"{tag}  - {text}" for tag, text in fields if text]
    return "\r\n".join([*lines, "ER  - ", "", ""]).encode()


def _code_field(code: str) -> tuple[str, str]:
    if found := re.fullmatch(r"doi:(\S+)|ISBN (\S+)", code):
        return ("DO", found[1]) if found[1] else ("SN", found[2])
    return "CN", code
