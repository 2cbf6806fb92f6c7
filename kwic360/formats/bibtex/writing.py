"""Citations as entries that both BibTeX and biblatex accept, in UTF-8."""

import re
from collections.abc import Iterable, Iterator, Sequence

from kwic360.formats.bibtex.entries import Entry
from kwic360.formats.bibtex.reading import (
    ARCHIVES,
    IDENTIFIERS,
    KINDS,
    NAMES,
    REMAINDER,
    TEXTS,
    Fields,
)
from kwic360.formats.format import Reading, Run, each_written, identified
from kwic360.library import dates
from kwic360.library.citation import FROM_CARDS, PARTS, Citation
from kwic360.library.cleaning import one_line
from kwic360.library.description import Description
from kwic360.library.names import Name
from kwic360.library.remainder import remainder_of
from kwic360.library.report import Report

_TYPES = {kind: name for name, kind in reversed(KINDS.items())}
_IDENTIFIER_FIELDS = {label: name for name, label in IDENTIFIERS.items()}
_PUBLISHERS = {"report": "institution", "thesis": "school"}
_ESCAPES = str.maketrans(
    {sign: f"\\{sign}" for sign in "#$%&_"}
    | {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
    # BibTeX counts braces even after a backslash.
    | {"{": r"\textbraceleft{}", "}": r"\textbraceright{}", "`": r"\textasciigrave{}"}
)
# Braces that come in a pair can have the escape that more programs know, pandoc among them.
_BRACED = re.compile(r"\\textbraceleft\{\}((?:(?!\\textbrace).)*+)\\textbraceright\{\}")
_LIGATURE = re.compile(r"(?<=\S)-(?=-)|-(?=-\S)|'(?=')")
# A style may lower the case of a title, but must leave DNA and pH as they are.
_CAPITALS = re.compile(r"(?<![\\\w])\w+[A-Z]\w*")
_NOT_IN_KEY = re.compile(r"""[\s,{}()"#%'=\\~]+""")


def entries(descriptions: Iterable[Description], report: Report) -> Iterator[bytes]:
    run = Run(Reading(), Report(lambda _: None))
    keys: set[str] = set()

    def written(description: Description) -> bytes:
        citation = identified(description)
        key = stem = _NOT_IN_KEY.sub("_", one_line(citation.id)) or description.reference
        while key.lower() in keys:
            key = f"{stem}-{len(keys)}" if key == stem else f"{key}a"
        keys.add(key.lower())
        kind, fields = _type(citation), _fields(citation)
        read_back = Fields(Entry("", kind, key, dict(fields)), run).citation()
        if rest := remainder_of(citation, read_back):
            fields[REMAINDER] = rest
        lines = [f"  {name} = {{{value}}}," for name, value in fields.items()]
        return "\n".join([f"@{kind}{{{key},", *lines, "}", "", ""]).encode()

    return each_written(descriptions, report, written)


def _type(citation: Citation) -> str:
    if citation.kind == "thesis" and re.search("master|magister|maestr", citation.genre.lower()):
        return "mastersthesis"
    return _TYPES.get(citation.kind, "article" if citation.kind.startswith("article-") else "misc")


def _fields(citation: Citation) -> dict[str, str]:
    kind = citation.kind
    fields = {
        names[0]: " and ".join(map(_name, getattr(citation, role))) for role, names in NAMES.items()
    }
    fields["title"] = _CAPITALS.sub(r"{\g<0>}", _tex(citation.title))
    within = "journal" if kind.startswith("article-") else "booktitle" if kind in PARTS else ""
    fields[within or "howpublished"] = _tex(citation.container or citation.imprint)
    fields |= {names[0]: _tex(getattr(citation, field)) for field, names in TEXTS.items()}
    issue, number = ("number", "eid") if kind in PARTS else ("issue", "number")
    fields |= {issue: _tex(citation.issue), number: _tex(citation.number)}
    fields["pages"] = re.sub("(?<=\\w)-(?=\\w)", "--", _tex(citation.pages))
    fields["pagetotal"] = re.sub(r"^(\d+) p\.$", r"\1", _tex(citation.extent))
    fields[_PUBLISHERS.get(kind, "publisher")] = _tex(citation.publisher)
    parts = dates.parts_of(citation.date)
    fields["year"] = citation.year if parts else _tex(citation.date)
    fields["date"] = citation.date * (len(parts) > 1)
    terms = list(map(_tex, citation.descriptors))
    has_comma = any(re.search(",| -- |—", term) for term in terms)
    fields["keywords"] = ("; " if has_comma else ", ").join(terms) + ";" * (
        has_comma and len(terms) == 1
    )
    *firsts, last = [*map(_tex, citation.notes), "", "", ""][: max(3, len(citation.notes))]
    fields |= {"note": firsts[0], "addendum": firsts[1], "annote": " ".join([*firsts[2:], last])}
    fields["callnumber"] = _tex("; ".join(citation.codes))
    fields["doi"], fields["url"] = _address(citation.doi), _address(citation.url)
    fields |= _identifiers(citation.identifiers)
    fields["entrysubtype"] = _tex(kind) * (KINDS.get(_type(citation), "") != kind)
    fields["database"] = FROM_CARDS * citation.is_from_cards
    return {name: value.strip() for name, value in fields.items() if value.strip()}


def _identifiers(identifiers: Sequence[str]) -> dict[str, str]:
    """Each in its usual field. Unless one alone is all there is, a field of ours lists them."""
    fields: dict[str, str] = {}
    for label, _, value in (identifier.partition(":") for identifier in reversed(identifiers)):
        if label in ARCHIVES.values():
            # BibTeX's styles know the archive by one name, and biblatex by another.
            fields |= {"eprint": _address(value), "eprinttype": label.lower()}
            fields["archiveprefix"] = label * (label == "arXiv")
        elif label in _IDENTIFIER_FIELDS:
            fields[_IDENTIFIER_FIELDS[label]] = _tex(value)
    if len(identifiers) > 1 or not fields:
        fields["identifiers"] = _tex("; ".join(identifiers))
    return fields


def _tex(text: str) -> str:
    escaped = _LIGATURE.sub(r"\g<0>{}", one_line(text).translate(_ESCAPES))
    return _BRACED.sub(r"\\{\1\\}", escaped) if "{" in text else escaped


def _address(text: str) -> str:
    """A URL is set as it stands, but its braces would end the field."""
    return re.sub(r"[{}\\ ]", lambda found: f"%{ord(found[0]):02X}", one_line(text))


def _name(name: Name) -> str:
    if name.is_body:
        return f"{{{_tex(name.text)}}}"
    family, given, suffix = (
        f"{{{part}}}" if re.search(r"(?i)[,;=]|(^| )(and|others)( |$)", part) else part
        for part in map(_tex, name.parts)
    )
    if not given and " " in family:
        return f"{family}, {{}}"
    return ", ".join(filter(None, (family, suffix, given)))
