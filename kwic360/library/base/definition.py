"""A base: what the tags of a family of records mean."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import chain
from typing import Any

import attrs

from kwic360.errors import Line
from kwic360.library import remainder
from kwic360.library.base.selector import Conditions, Selector, Style, holds
from kwic360.library.citation import LISTS, Citation, as_from_cards, citation_of
from kwic360.library.cleaning import unpunctuated
from kwic360.library.record import BASE, LEADER, Record, tag_of

Selectors = Mapping[str, Sequence[Selector]]


@attrs.frozen
class FieldDefinition:
    """``length`` is the most that an occurrence may have; or, if ``fixed``, what it must."""

    tag: str
    name: str
    also: Sequence[str] = ()
    length: int | None = None
    fixed: bool = False
    repeats: bool = False
    rule: str = ""
    gives: str = ""


@attrs.frozen(kw_only=True)
class Template:
    """One entry of ``written``: how a field of this base is made from a citation."""

    tag: str
    text: str
    each: str = ""
    given: str = ""
    unless: str = ""
    kinds: Sequence[str] = ()
    body_tag: str = ""
    body_text: str = ""


@attrs.frozen(kw_only=True, slots=False, eq=False)
class Base:
    """docs/bases.md explains each part. ``checks`` is as the file has it, and ``lines`` are its."""

    name: str
    label: str
    built_in: bool = False
    indicators: bool = False
    fields: Mapping[str, FieldDefinition] = attrs.Factory(dict)
    telling: Conditions = attrs.Factory(dict)
    left_out: Mapping[str, Conditions] = attrs.Factory(dict)
    unpunctuated: Sequence[Conditions] = ()
    citation: Selectors = attrs.Factory(dict)
    mark: Conditions = attrs.Factory(dict)
    marked: Selectors = attrs.Factory(dict)
    written: Sequence[Template] = ()
    checks: Mapping[str, Any] = attrs.Factory(dict)
    lines: Sequence[Line] = ()

    @cached_property
    def tags_by_name(self) -> dict[str, str]:
        named = self.fields.values()
        return {
            plain_name(name): field.tag for field in named for name in (field.name, *field.also)
        }

    def tag_named(self, written: str) -> str | None:
        """The tag of one of its fields, from a name or from the tag in any spelling."""
        tag = self.tags_by_name.get(plain_name(written)) or tag_of(written)
        return tag if tag in self.fields else None

    def title_tags(self) -> set[str]:
        return {tag for selector in self.citation.get("title", ()) for tag in selector.places}

    @cached_property
    def cited_tags(self) -> set[str]:
        tags = {tag for each in self._selectors() for tag in (*each.places, *each.where)}
        return {*tags, *self.mark, LEADER, BASE}

    @cached_property
    def subfielded_tags(self) -> set[str]:
        """Those of which a citation takes only subfields."""
        places = [place for each in self._selectors() for place in each.places.items()]
        return {tag for tag, _ in places} - {tag for tag, codes in places if not codes}

    def _selectors(self) -> Iterator[Selector]:
        return chain(*self.citation.values(), *self.marked.values())

    def why_left_out(self, record: Record) -> str:
        """Empty for a record that describes a document."""
        fields = record.by_tag() if self.left_out else {}
        return next((why for why, each in self.left_out.items() if holds(each, fields)), "")

    def with_tags(self, given: Selectors) -> "Base":
        """As ``--tag`` changes it."""
        if not given:
            return self
        label = self.label if self.citation else "your"
        return attrs.evolve(self, citation={**self.citation, **given}, label=label)

    def id_of(self, record: Record) -> str:
        """Far quicker than the whole citation."""
        if not (selectors := self.citation.get("id")):
            return ""
        fields, style = record.by_tag(), Style(self.indicators, verbatim=True)
        found = (v for selector in selectors for v in selector.found("id", record, fields, style))
        return str(next(found, ""))

    def citation_of(self, record: Record) -> Citation:
        fields = record.by_tag()
        is_marked = bool(self.mark) and holds(self.mark, fields)
        style = Style(
            indicators=self.indicators or record.is_standard,
            punctuated=not any(holds(each, fields) for each in self.unpunctuated),
            verbatim=is_marked,
        )
        values: dict[str, Any] = {}
        more_titles: list[Any] = []
        selectors = {**self.citation, **self.marked} if is_marked else self.citation
        # The title comes first, since a container is told from it.
        for field in sorted(selectors, key="title".__ne__):
            each = (selector.found(field, record, fields, style) for selector in selectors[field])
            if field in LISTS:
                listed = [value for found in each for value in found]
                # A body that wrote both a volume and its collection is named at each level.
                values[field] = listed if is_marked else list(dict.fromkeys(listed))
            elif field in ("container", "series"):
                # The title of a journal or a book is the container only of a part of it.
                taken = [unpunctuated(values.get(other, "")) for other in ("title", "container")]
                texts = (str(value) for found in each for value in found)
                values[field] = next(
                    (text for text in texts if unpunctuated(text) not in taken), ""
                )
            elif first := next(filter(None, each), None):
                values[field] = first[0]
                if field == "title":
                    # A title may be repeated in other languages.
                    more_titles = first[1:]
        values["notes"] = more_titles + values.get("notes", [])
        rest = values.pop("remainder", "")
        citation = citation_of(values, verbatim=is_marked)
        return remainder.completed(as_from_cards(citation) if is_marked else citation, rest)


def plain_name(name: str) -> str:
    return " ".join(re.findall(r"[^\s_-]+", name.casefold()))
