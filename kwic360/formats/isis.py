"""CDS/ISIS exchange files, read and written. Each data base chooses its own tags."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import Any, TypeAlias

from kwic360.errors import Kwic360Error
from kwic360.formats import encodings, iso2709, marc
from kwic360.formats.reading import Run
from kwic360.formats.source import Source
from kwic360.library.citation import LISTS, Citation, joined
from kwic360.library.document import EXPORT_MARK, Document, with_year
from kwic360.library.report import Report
from kwic360.punching import spelling

# For each field of a citation, its tags; "26^a" is subfield a of tag 26.
Scheme: TypeAlias = Mapping[str, Sequence[str]]
_Fields: TypeAlias = dict[int, list[str]]

TAG = re.compile(r"[vV]?(\d{1,3})(?:\^?([A-Za-z])|\^(\d))?")


def _scheme(**tags: str) -> Scheme:
    return {field: listed.split() for field, listed in tags.items()}


SCHEMES = {
    "CDS": _scheme(
        title="24", authors="70 71", source="44 12", edition="25", place="26^a", publisher="26^b",
        year="26^c", pages="30^a", descriptors="69", notes="50 72 74 76",
    ),
    "LILACS": _scheme(
        id="2", title="12 18 25", authors="10 11 16 17 23 24", source="30 18 25", volume="31",
        issue="32", pages="14 20", edition="63", place="66", publisher="62", year="65 64",
        descriptors="87 88", synopsis="83", notes="13", codes="3", isbn="69", url="8^i 8^u",
    ),
    "CEPAL": _scheme(
        id="2", title="12 18 25 30", authors="10 11 16 17 23 24", source="30 18 25", volume="31",
        issue="32", pages="14 20", edition="41", place="39 40", publisher="38", year="43 44",
        descriptors="76 77 79 82 83 84", synopsis="72", notes="68", codes="3", isbn="47",
    ),
}  # fmt: skip
# LILACS grew out of CEPAL's format and shares its titles, so these tell the bases apart.
_TELLING = {
    "CDS": {24, 26, 69, 70},
    "LILACS": {65, 66, 87, 88, 92, 113},
    "CEPAL": {38, 39, 43, 44, 76},
    "MARC": {245, 260, 650},
}
_SAMPLE = 200
_MARK, _OTHER_CARDS = 998, 999
_LEADER = "{length}0000000{base}0004500"
_EXPORT_ENCODING = "cp1252"

# "<The> Nile" is filed without its article, and "<100=Cien>" as what follows the sign.
_FILING = re.compile(r"<([^<>=]*)(?:=[^<>]*)?>")
_INDICATORS = re.compile(rb"^..(?=\x1f)")
_BRACKETED = re.compile(r"<([^<>]+)>")


def read(source: Source, run: Run) -> tuple[str, Iterator[Document]]:
    def quietly() -> Iterator[iso2709.Record]:
        return iso2709.records(source, Report(lambda _: None), quietly=True)

    def texts() -> Iterator[bytes]:
        # The fields, not the file, in which the end of a line may divide a character.
        return (b" ".join(field for _, field in record.fields) for record in quietly())

    sample = list(islice(quietly(), _SAMPLE))
    if any((str(_MARK), EXPORT_MARK.encode()) in record.fields for record in sample):
        name, encoding = "CEPAL", source.given_encoding or _EXPORT_ENCODING
    else:
        name = _scheme_name(sample, source.name, run.reading.tags)
        encoding = source.given_encoding or encodings.encoding_of(texts, source.name)
    scheme = {**SCHEMES.get(name, {}), **run.reading.tags}
    if name == "MARC" and "title" in scheme:
        name = ""
    documents = (
        _document(record, encoding, name, scheme) for record in iso2709.records(source, run.report)
    )
    return f"CDS/ISIS with {name or 'your'} tags, in {encoding}", documents


def _scheme_name(sample: Sequence[iso2709.Record], file: str, given: Scheme) -> str:
    """The known base that most of the records fit; empty if only the user's tags will do."""
    tag_sets = [{int(tag) for tag, _ in record.fields if tag.isdigit()} for record in sample]

    def titled(scheme: Scheme) -> int:
        titles = {_parsed(tag)[0] for tag in scheme.get("title", ["245"])}
        return sum(not titles.isdisjoint(tags) for tags in tag_sets)

    def fit(name: str) -> tuple[int, int]:
        return sum(len(tags & _TELLING[name]) for tags in tag_sets), titled(SCHEMES.get(name, {}))

    fitting = [name for name in _TELLING if 2 * titled(SCHEMES.get(name, {})) >= len(sample)]
    if fitting:
        best = max(reversed(fitting), key=fit)
        # A base with its titles elsewhere is another base, whose tags only look the same.
        titles = SCHEMES.get(best, {}).get("title", ())
        if "title" not in given or not set(given["title"]).isdisjoint(titles):
            return best
    if "title" in given:
        return ""
    commonest = Counter(tag for tags in tag_sets for tag in tags).most_common(12)
    raise Kwic360Error(
        f"{file} does not have the tags of CDS, LILACS or CEPAL. Its commonest are "
        f"{', '.join(str(tag) for tag, _ in sorted(commonest))}. "
        "Say which is which, as in --tag title=24 --tag authors=70,71."
    )


def _parsed(tag: str) -> tuple[int, str]:
    found = TAG.fullmatch(tag)
    assert found, "tags are checked where they are given"
    return int(found[1]), (found[2] or found[3] or "").lower()


def _document(record: iso2709.Record, encoding: str, name: str, scheme: Scheme) -> Document:
    fields: _Fields = {}
    for tag, data in record.fields:
        if tag.isdigit():
            # Another ISO 2709 format can be read by its tags too, without its indicators.
            data = _INDICATORS.sub(b"", data).replace(iso2709.SUBFIELD, b"^")
            fields.setdefault(int(tag), []).append(iso2709.decoded(data, encoding))
    if EXPORT_MARK in fields.get(_MARK, ()):
        return _exported(fields, record.origin)
    if name == "MARC":
        tagged = [
            marc.Field(f"{tag:03}", *_subfields(text)) for tag in fields for text in fields[tag]
        ]
        return marc.document(tagged, record.origin)
    values: dict[str, Any] = {}
    for field, tags in scheme.items():
        found = [text for tag in tags for text in _values(fields, field, *_parsed(tag))]
        if field in LISTS:
            # A body that wrote both a volume and its collection is named at each level.
            values[field] = list(dict.fromkeys(found))
            continue
        if field == "source":
            # The title of a journal or a book is the source only of a part of it.
            found = [text for text in found if spelling.unpunctuated(text) != values.get("title")]
        values[field] = found[0] if found else ""
    citation = Citation(**values)
    # A title may be repeated in other languages.
    for tag in scheme["title"]:
        if titles := _values(fields, "title", *_parsed(tag)):
            citation.notes = titles[1:] + citation.notes
            break
    return citation.document(record.origin)


def _subfields(text: str) -> tuple[str, list[tuple[str, str]]]:
    """What comes before the first subfield, and each subfield's code and text."""
    start, *parts = text.split("^")
    return start, [(part[0].lower(), part[1:]) for part in parts if part]


def _values(fields: _Fields, field: str, tag: int, code: str) -> list[str]:
    values = []
    for text in fields.get(tag, ()):
        # "<i>" is markup, but "<A> Method" has an article.
        if "</" in text or "&" in text:
            text = spelling.without_markup(text)
        start, subfields = _subfields(text)
        if code:
            values += [value for letter, value in subfields if letter == code]
        elif field == "descriptors" and (terms := _BRACKETED.findall(text)):
            values += [term.partition("=")[0] for term in terms]
        else:
            values.append(_whole(field, start.strip(), subfields))
    if field not in ("synopsis", "url"):
        values = [_FILING.sub(r"\1", value) for value in values]
    if field in ("title", "descriptors"):
        values = [spelling.unpunctuated(value) for value in values]
    return [value.strip() for value in values if value.strip()]


def _whole(field: str, start: str, subfields: list[tuple[str, str]]) -> str:
    """The text of a field for which no subfield was named."""
    parts = [value.strip() for _, value in subfields]
    if field in ("authors", "editors"):
        # Other subfields hold affiliations, roles and dates.
        names = [value.strip() for code, value in subfields if code in "ab"]
        return joined(", ", start, *names) or joined(", ", *parts[:1])
    if field == "descriptors":
        # Before the subfields there may be a MARC indicator.
        return joined(" -- ", "" if parts and start.isdigit() else start, *parts)
    if field in ("title", "synopsis", "notes"):
        # ^i and ^z give the language.
        return joined(": ", start, *(v.strip() for code, v in subfields if code not in "iz"))
    return joined({"source": ", ", "pages": "-"}.get(field, " "), start, *parts)


def _exported(fields: _Fields, origin: str) -> Document:
    def every(tag: int) -> list[str]:
        return fields.get(tag, [])

    def text(tag: int) -> str:
        return " ".join(every(tag))

    return Document(
        origin,
        id=text(2),
        codes=every(3),
        authors=every(16),
        title=text(18),
        imprint=with_year(text(38), text(43)),
        descriptors=every(76),
        synopsis=text(72),
        notes=every(68),
        other_cards=every(_OTHER_CARDS),
        verbatim=True,
    )


def written(document: Document) -> bytes:
    """A record with the tags that CEPAL gives a monograph, in lines as CDS/ISIS reads them."""
    tagged = {
        2: [document.id],
        3: document.codes,
        16: document.authors,
        18: [document.title],
        38: [document.imprint],
        43: [document.year],
        68: document.notes,
        72: [document.synopsis],
        76: document.descriptors,
        _MARK: [EXPORT_MARK],
        _OTHER_CARDS: document.other_cards,
    }
    fields = (
        (f"{tag:03}", text.encode(_EXPORT_ENCODING))
        for tag, texts in tagged.items()
        for text in texts
        if text
    )
    record = iso2709.written(_LEADER, fields, (iso2709.ISIS_END, iso2709.ISIS_END))
    width = iso2709.ISIS_LINE
    return b"".join(record[n : n + width] + b"\r\n" for n in range(0, len(record), width))
