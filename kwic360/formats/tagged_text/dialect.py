"""A dialect's table, and the citation that it makes of a record."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from typing import Any, TypeAlias

import attrs

from kwic360.formats import kinds
from kwic360.formats.format import Run, Unread
from kwic360.formats.tagged_text import meanings
from kwic360.formats.tagged_text.records import COUNTER, Record
from kwic360.library.citation import LISTS, ROLES, Citation, citation_of
from kwic360.library.description import Description
from kwic360.library.names import Name, items_in
from kwic360.library.report import LONGEST_RECORD, TOO_LONG, Report

Found: TypeAlias = dict[str, Any]
Warn: TypeAlias = Callable[[str], None] | None

_NAMES = (*ROLES, *meanings.NAMES)
_LISTS = LISTS.union(meanings.LISTS)
# PubMed has no comma before a suffix.
_SUFFIX = re.compile(r"(?<=[\w.]) (?=(?:[JS]r\.?|2nd|3rd|4th)$)")


def _tags(table: Mapping[str, str]) -> dict[str, tuple[str, ...]]:
    return {field: tuple(tags.split()) for field, tags in table.items()}


@attrs.frozen(kw_only=True)
class Dialect:
    """``table`` gives the tags of each field of a citation, and of each term of ``meanings``.

    A text is that of the first tag that has one, and a list has those of all. A tag in ``fuller``
    gives way to its fuller form. In ``listed`` tags each line is an item, and ``bodies`` name no
    people. ``amend`` does what no table can, with the help of the tags in ``also``.
    """

    table: dict[str, tuple[str, ...]] = attrs.field(converter=_tags)
    fuller: Mapping[str, str] = attrs.Factory(dict)
    listed: tuple[str, ...] = ()
    bodies: tuple[str, ...] = ()
    also: tuple[str, ...] = ()
    amend: Callable[[Record, Found], None] | None = None
    _fields: dict[str, list[str]] = attrs.field(init=False, factory=dict)

    def __attrs_post_init__(self) -> None:
        self._fields.update({tag: [] for tag in self.also})
        for field, tags in self.table.items():
            for tag in tags:
                self._fields.setdefault(tag, []).append(field)

    def unused(self, record: Record) -> list[str]:
        return [tag for tag in record.tags if tag not in self._fields and record.first(tag)]

    def found(self, record: Record) -> Found:
        found: Found = {}
        outdone = {tag for tag, fuller in self.fuller.items() if record.first(fuller)}
        for field in dict.fromkeys(f for tag in record.tags for f in self._fields.get(tag, ())):
            tags = [tag for tag in self.table[field] if tag in record.tags and tag not in outdone]
            found[field] = self._value(record, field, tags)
        found["kind"] = kinds.kind_of(found.get("types", ()))
        if self.amend:
            self.amend(record, found)
        return meanings.settled(found)

    def cited(self, record: Record, warn: Warn) -> Citation:
        return citation_of(self.found(record), warn)

    def _value(self, record: Record, field: str, tags: list[str]) -> Any:
        if field in _NAMES:
            return self._names(record, tags)
        if field == "synopsis":
            return " ".join(record.every(*tags))
        if field == "url":
            return next((lines[0] for tag in tags if (lines := record.lines(tag))), "")
        if field == "containers":
            return [record.first(tag) for tag in tags]
        if field not in _LISTS:
            return record.first(*tags)
        items = [
            item
            for each in record.having(*tags)
            for item in (each.lines if each.tag in self.listed else [each.text])
            if item
        ]
        if field == "descriptors":
            terms = (term for item in items for term in _terms(item))
            return list(map(meanings.without_stars, terms))
        return items

    def _names(self, record: Record, tags: list[str]) -> list[str | Name]:
        names: list[str | Name] = []
        for field in record.having(*tags):
            # Lines are a list of names, or else one long name that was folded.
            is_list = field.tag in self.listed or all("," in line for line in field.lines)
            for text in field.lines if is_list else [field.text]:
                if field.tag in self.bodies:
                    names += [Name(body, is_body=True) for body in text.split("; ") if body]
                elif text.strip(", "):
                    names.append(_name(text))
        return names


def _terms(text: str) -> list[str]:
    """An entity such as &eacute; has a semicolon that divides nothing."""
    return items_in(text) if "&" in text else text.split(";")


def _name(text: str) -> str | Name:
    """EndNote ends a body's name with a comma, or doubles one inside it, to keep it whole."""
    plain = text.replace(",,", ",").strip(", ")
    if ",," in text or (text.endswith(",") and "," not in plain):
        return Name(plain, is_body=True)
    return _SUFFIX.sub(", ", plain) if plain.count(",") == 1 and plain.count(" ") > 1 else plain


def found_in(
    records: Iterable[Record],
    dialect: Dialect,
    report: Report,
    cited: Callable[[Record, Warn], Citation] | None = None,
    closer: str = "",
) -> Iterator[Unread]:
    """``closer`` is the tag that should have ended each record."""
    titles, years = dialect.table["title"], dialect.table.get("year", ())[:1]

    def read(record: Record, run: Run) -> Description:
        run.report.unused.update(dialect.unused(record))
        citation = (cited or dialect.cited)(record, partial(run.report.warn, record.origin))
        return Description.of_citation(record.origin, citation)

    for record in records:
        warn = partial(report.warn, record.origin)
        if record.size > LONGEST_RECORD:
            report.leave_out(record.origin, TOO_LONG)
            continue
        if len(record.every(*years)) > 1 and len(record.every(*titles[:2])) > 1:
            warn("the record has two titles and two years. If it is two records, part them.")
        if closer and not record.is_closed:
            warn(f"the record has no {closer} line. Check that it is whole.")
            last = record.fields[-1].lines
            if len(last) > 1 and COUNTER.fullmatch(last[-1][:100]):
                last.pop()
        yield partial(read, record)
