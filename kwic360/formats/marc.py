"""MARC 21 bibliographic records, read and written."""

import io
import re
from collections.abc import Iterable, Iterator
from contextlib import redirect_stderr

import attrs

from kwic360.formats import iso2709
from kwic360.formats.reading import Run
from kwic360.formats.source import Source
from kwic360.library.citation import Citation
from kwic360.library.document import EXPORT_MARK, Document, with_year
from kwic360.library.report import Report
from kwic360.punching.spelling import unpunctuated

_SUBFIELD = iso2709.SUBFIELD.decode()
_CODING = slice(9, 10)
_DATE_1 = slice(7, 11)
_ESCAPE = b"\x1b"
# A new record of a book, in UTF-8, abbreviated, and without ISBD's punctuation.
_LEADER = "{length}nam a22{base}3  4500"
_CODES, _OTHER_CARDS = "099", "999"

# The subfields of a title; and those of a name, by the end of its tag.
_TITLE = "abfgknps"
_NAMES = {"00": "abcq", "10": "abcdn", "11": "acdn", "20": "a"}
_SUBJECTS = ("600", "610", "611", "630", "648", "650", "651", "653", "655")
_SUBDIVISIONS = "vxyz"
_NOTES = ("500", "502", "504", "546")
_NOT_FILED = str.maketrans("", "", "\x88\x89\x98\x9c")


@attrs.frozen
class Field:
    """A control field has all its text where a data field has its indicators."""

    tag: str
    indicators: str
    subfields: list[tuple[str, str]]

    def values(self, codes: str) -> list[str]:
        return [value.strip() for code, value in self.subfields if code in codes and value.strip()]

    def text(self, codes: str) -> str:
        return " ".join(self.values(codes))


def read(source: Source, run: Run) -> tuple[str, Iterator[Document]]:
    records = iso2709.records(source, run.report)
    return "MARC 21", (
        document(_decoded(record, source.given_encoding, run.report), record.origin)
        for record in records
    )


def _decoded(record: iso2709.Record, encoding: str | None, report: Report) -> list[Field]:
    data = b"".join(field for _, field in record.fields)
    is_plain = data.isascii() and _ESCAPE not in data
    if not encoding and (record.leader[_CODING] == b"a" or is_plain):
        encoding = "utf-8"
    elif not encoding and not data.isascii() and _is_utf8(data):
        report.warn(record.origin, "the leader says MARC-8, but the record is UTF-8; read so.")
        encoding = "utf-8"
    fields = []
    for tag, field in record.fields:
        indicators, *parts = field.split(iso2709.SUBFIELD)
        subfields = []
        for part in filter(None, parts):
            if part[:1].isascii():
                code, value = chr(part[0]), _text(part[1:], encoding, record.origin, report)
            else:
                code, value = _mended_code(part, encoding, record.origin, report)
                report.warn(
                    record.origin,
                    f"field {tag} has a subfield code that is not ASCII; read as ${code}.",
                )
            subfields.append((code, value.translate(_NOT_FILED)))
        fields.append(Field(tag, _text(indicators, encoding, record.origin, report), subfields))
    return fields


def _mended_code(part: bytes, encoding: str | None, origin: str, report: Report) -> tuple[str, str]:
    """An accented letter stands for the plain one, and anything else for $a."""
    from anyascii import anyascii

    size = next((n for n in (2, 3, 4) if _is_utf8(part[:n])), 1)
    letter = anyascii(part[:size].decode("utf-8" if size > 1 else "latin-1")).lower()
    code = letter if len(letter) == 1 and letter.isalpha() else "a"
    return code, _text(part[size:], encoding, origin, report)


def _is_utf8(data: bytes) -> bool:
    return data.decode("utf-8", "ignore").encode() == data


def _text(data: bytes, encoding: str | None, origin: str, report: Report) -> str:
    """With no encoding, the data is MARC-8."""
    if encoding or (data.isascii() and _ESCAPE not in data):
        return iso2709.decoded(data, encoding or "ascii")
    from pymarc.marc8 import marc8_to_unicode

    # pymarc tells of a character that it does not know only by printing.
    with redirect_stderr(io.StringIO()) as complaints:
        try:
            text: str = marc8_to_unicode(data)
        except UnicodeDecodeError:
            # The last character is in no encoding, so that the record is sure to get its warning.
            return iso2709.decoded(data + b"\x81", "ascii")
    if complaints.getvalue():
        report.warn(
            origin, "a character is not MARC-8, and became a blank. If many are, give --encoding."
        )
    return text


@attrs.frozen
class _Record:
    fields: list[Field]

    def tagged(self, *tags: str) -> list[Field]:
        return [field for field in self.fields if field.tag in tags]

    def every(self, codes: str, *tags: str) -> list[str]:
        return [text for field in self.tagged(*tags) if (text := field.text(codes))]

    def first(self, codes: str, *tags: str) -> str:
        """The text of the first of these tags that has any."""
        return unpunctuated(next((text for tag in tags for text in self.every(codes, tag)), ""))

    def control(self, tag: str) -> str:
        return next((field.indicators for field in self.tagged(tag)), "")


def document(fields: list[Field], origin: str) -> Document:
    record = _Record(fields)
    if record.control("003") == EXPORT_MARK:
        return _exported(record, origin)
    return _citation(record).document(origin)


def _citation(record: _Record) -> Citation:
    tagged, every, first = record.tagged, record.every, record.first
    # Of several 264s, the one with second indicator 1 is the publication.
    imprints = sorted(tagged("260", "264"), key=lambda field: field.indicators[1:2] not in " 1")
    place, publisher, date = (
        unpunctuated(next((v for field in imprints for v in field.values(code)), ""))
        for code in "abc"
    )
    coded_year = record.control("008")[_DATE_1]
    names = tagged("100", "110", "111", "700", "710", "711", "720")
    return Citation(
        id=record.control("001").strip(),
        title=_title(record),
        authors=[unpunctuated(field.text(_NAMES[field.tag[1:]])) for field in names],
        source=first("tg", "773") or first("av", "490", "440", "830"),
        edition=first("a", "250"),
        place=place,
        publisher=publisher,
        year=coded_year if coded_year.isdecimal() and not re.search(r"\d{4}", date) else date,
        descriptors=[term for field in tagged(*_SUBJECTS) for term in _headings(field)],
        synopsis=" ".join(every("ab", "520")),
        notes=every("a", *_NOTES),
        codes=[code] if (code := first("ab", "099", "090", "050", "086", "082")) else [],
        isbn=first("a", "020").partition(" ")[0],
        doi=" ".join(every("a", "024")),
        url=next((url for field in tagged("856") for url in field.values("u")), ""),
    )


def _title(record: _Record) -> str:
    # A title in another script is in 880, linked by $6, and may have no romanised twin.
    scripts = _Record([field for field in record.tagged("880") if field.text("6")[:3] == "245"])
    return (
        record.first(_TITLE, "245")
        or scripts.first(_TITLE, "880")
        or record.first("abnp", "246", "130", "240", "222")
    )


def _headings(field: Field) -> list[str]:
    if field.tag == "653":
        return [unpunctuated(term) for term in field.values("a")]
    parts = [field.text("abcdnpqt"), *field.values(_SUBDIVISIONS)]
    return [" -- ".join(unpunctuated(part) for part in parts if part)]


def _exported(record: _Record, origin: str) -> Document:
    every = record.every
    return Document(
        origin,
        id=record.control("001"),
        codes=every("a", _CODES),
        authors=every("a", "100", "700"),
        title=" ".join(every("a", "245", "246")),
        imprint=with_year(" ".join(every("b", "260")), record.first("c", "260")),
        descriptors=every("a", "653"),
        synopsis=" ".join(every("a", "520")),
        notes=every("a", "500"),
        other_cards=every("a", _OTHER_CARDS),
        verbatim=True,
    )


def written(document: Document) -> bytes:
    title, *rest_of_title = iso2709.pieces_of(document.title) or [""]
    *imprint, end_of_imprint = iso2709.pieces_of(document.imprint) or [""]
    dates = f"s{document.year}    " if document.year else "nuuuuuuuu"
    fields = [
        ("001", document.id),
        ("003", EXPORT_MARK),
        ("008", f"000000{dates}xx {'|' * 17}und d"),
        *_each(_CODES, "  ", "a", document.codes),
        *_each("100", "1 ", "a", document.authors[:1]),
        *_each("245", "10" if document.authors else "00", "a", [title]),
        *_each("246", "3 ", "a", rest_of_title),
        *_each("260", "  ", "b", imprint),
        *(
            (tag, text + (f"{_SUBFIELD}c{document.year}" if document.year else ""))
            for tag, text in _each("260", "  ", "b", [end_of_imprint])
        ),
        *_each("500", "  ", "a", document.notes),
        *_each("520", "  ", "a", iso2709.pieces_of(document.synopsis)),
        *_each("653", "  ", "a", document.descriptors),
        *_each("700", "1 ", "a", document.authors[1:]),
        *_each(_OTHER_CARDS, "  ", "a", document.other_cards),
    ]
    encoded = ((tag, text.encode()) for tag, text in fields)
    return iso2709.written(_LEADER, encoded, (iso2709.END_OF_FIELD, iso2709.END_OF_RECORD))


def _each(tag: str, indicators: str, code: str, texts: Iterable[str]) -> list[tuple[str, str]]:
    return [(tag, f"{indicators}{_SUBFIELD}{code}{text}") for text in texts if text]
