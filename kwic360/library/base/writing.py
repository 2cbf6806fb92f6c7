"""A citation as a record of a base, by the templates in that base's ``written``."""

import datetime
import re
from collections.abc import Iterator, Mapping
from typing import Any

from kwic360.library import languages
from kwic360.library.base.definition import Base, Template
from kwic360.library.citation import (
    ARTICLE,
    CHAPTER,
    FIELDS,
    FROM_CARDS,
    NO_KIND,
    PAPER,
    PARTS,
    WHOLES,
    Citation,
)
from kwic360.library.cleaning import joined, one_line
from kwic360.library.names import Name
from kwic360.library.record import CARET, SUBFIELD, Field, Record
from kwic360.library.remainder import remainder_of

_SLOT = re.compile(r"\{(\w+)\}")
# Even with each character at its longest, this fits a field of ISO 2709.
_LONGEST = 1000
_LONGEST_ASCII = 9000


def record_of(citation: Citation, base: Base) -> Record:
    values = _values(citation)
    record = _filled(base, values)
    rest = remainder_of(citation, base.citation_of(record))
    return _filled(base, values | _remainder(rest)) if rest else record


def with_remainder(record: Record, citation: Citation, base: Base) -> Record:
    """A record of this base, and whatever its citation says that its fields do not."""
    values = _remainder(remainder_of(citation, base.citation_of(record)))
    templates = (template for template in base.written if template.each == "remainder")
    fields = (field for template in templates for field in _fields(template, values, base))
    return Record(record.reference, (*record.fields, *fields))


def _remainder(text: str) -> dict[str, Any]:
    return {"remainder": [text[n : n + _LONGEST] for n in range(0, len(text), _LONGEST)]}


def _values(citation: Citation) -> dict[str, Any]:
    """What a template can name: the citation's fields, and these."""
    kind, year, title = citation.kind, citation.year, one_line(citation.title)
    proper, subtitle = re.split(r"(?<=[^\s:;=]): |\Z", title, maxsplit=1)
    volume_in_series = "" if citation.container or kind in PARTS else citation.volume
    numbers = ("Vol.", citation.volume), ("no.", citation.issue), ("p.", citation.pages)
    values = {field: getattr(citation, field) for field in FIELDS}
    for role in ("authors", "editors"):
        values[f"personal_{role}"] = [name for name in values[role] if not name.is_body]
        values[f"corporate_{role}"] = [name for name in values[role] if name.is_body]
    return values | {
        "main_author": citation.authors[:1],
        "further_authors": citation.authors[1:],
        "added_entry": "1" if citation.authors else "0",
        "non_filing": str(min(9, languages.non_filing(title, citation.language))),
        "title_proper": proper,
        "subtitle": subtitle,
        "house": citation.imprint or citation.publisher,
        "numbering": joined(", ", *(f"{label} {number}" for label, number in numbers if number)),
        "volume_in_series": volume_in_series,
        "synopses": _pieces(one_line(citation.synopsis)),
        "entered": f"{datetime.date.today():%y%m%d}",
        "dates": f"s{year}    " if year else "nuuuuuuuu",
        "language_code": languages.marc_code(citation.language),
        "kind_name": kind or NO_KIND,
        "rare_kind": kind not in (ARTICLE, CHAPTER, PAPER, *WHOLES, "periodical"),
        "is_thesis": kind == "thesis",
        "is_part": kind in PARTS,
        "in_journal": kind.startswith("article-"),
        "in_book": kind in PARTS and not kind.startswith("article-"),
        "mark": FROM_CARDS * citation.is_from_cards,
    }


def _most(text: str) -> int:
    return _LONGEST_ASCII * len(text) // max(1, len(text.encode("ascii", "xmlcharrefreplace")))


def _pieces(text: str) -> list[str]:
    """Cut at blanks, so that none overfills a field."""
    if len(text) <= _most(text):
        return [text] * bool(text)
    return re.findall(rf"[^ ].{{0,{_LONGEST}}}(?= |$)|[^ ]{{{_LONGEST}}}", text)


def _filled(base: Base, values: Mapping[str, Any]) -> Record:
    fields: list[Field] = []
    for template in base.written:
        defined = base.fields.get(template.tag)
        # Of the templates for a field that does not repeat, the first that applies is used.
        if not (defined and not defined.repeats and fields and fields[-1][0] == template.tag):
            fields += _fields(template, values, base)
    return Record("", fields)


def _fields(template: Template, values: Mapping[str, Any], base: Base) -> Iterator[Field]:
    if (
        (template.given and not values.get(template.given))
        or values.get(template.unless)
        or (template.kinds and values["kind"] not in template.kinds)
    ):
        return
    for item in values.get(template.each, ()) if template.each else [""]:
        tag, text, more = template.tag, template.text, {"item": str(item)}
        if isinstance(item, Name):
            family, given, suffix = item.parts
            name = joined(", ", family, given) + "," * bool(suffix)
            more |= {"name": name, "suffix": suffix, "inverted": "1" if given else "0"}
            if item.is_body and template.body_tag:
                tag, text = template.body_tag, template.body_text
        exact = template.each in ("remainder", "other_cards")
        if filled := _text(text, {**values, **more} if item else values, base, exact):
            yield tag, filled


def _text(template: str, values: Mapping[str, Any], base: Base, exact: bool) -> str:
    """A subfield whose slots are all empty is left out, and so is a field that has no other."""

    def value(slot: re.Match[str]) -> str:
        text = str(values.get(slot[1], ""))
        if not exact and slot[1] != "dates":
            text = one_line(text)
            text = text if len(text) <= _most(text) else text[:_LONGEST].rstrip()
        return text.replace(SUBFIELD, CARET) if base.indicators else text

    def says_something(part: str) -> bool:
        return any(map(value, _SLOT.finditer(part)))

    start, *parts = template.split(SUBFIELD)
    slotted = [part for part in parts if "{" in part] or [start] * ("{" in start)
    if slotted and not any(map(says_something, slotted)):
        return ""
    kept = [start, *(part for part in parts if "{" not in part or says_something(part))]
    return SUBFIELD.join(_SLOT.sub(value, part) for part in kept)
