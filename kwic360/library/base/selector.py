"""Where in a tagged record a field of the citation is found: one entry of a base's [citation]."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import TypeAlias

import attrs

from kwic360.library import cleaning
from kwic360.library.citation import ROLES
from kwic360.library.cleaning import joined
from kwic360.library.names import Name
from kwic360.library.record import CARET, SUBFIELD, Record, subfields, tag_of

Conditions: TypeAlias = Mapping[str, re.Pattern[str]]
"""For each tag, what some occurrence must hold. A tag that is absent counts as one empty text."""

_PLACE = re.compile(r"[vV](\d{1,4})\^?([A-Za-z])?|(\d{1,3})([a-z])|(\w+)(?:\^([A-Za-z0-9]+))?")
# "<The> Nile" is filed without its article, and "<100=Cien>" as what follows the sign.
_FILING = re.compile(r"<([^<>=]*)(?:=[^<>]*)?>")
_BRACKETED = re.compile(r"<([^<>]+)>")
# The marks round an article that is not filed.
_NOT_FILED = re.compile(r"[\x88\x89\x98\x9c]|<<([^<>]*)>>")


def place_of(written: str) -> tuple[str, str] | None:
    """The tag and the subfield codes of ``26^ab``, ``26a`` or ``v26``."""
    if found := _PLACE.fullmatch(written.removeprefix("v") if "^" in written else written):
        tag = tag_of(found[1] or found[3] or found[5])
        return (tag, (found[2] or found[4] or found[6] or "").lower()) if tag else None
    return None


def holds(conditions: Conditions, fields: Mapping[str, Sequence[str]]) -> bool:
    return all(any(map(test.search, fields.get(tag, [""]))) for tag, test in conditions.items())


@attrs.frozen
class Style:
    """How one record is written. ``punctuated`` text ends in the cataloguer's signs."""

    indicators: bool = False
    punctuated: bool = True
    verbatim: bool = False


@attrs.frozen(kw_only=True)
class Selector:
    """``places`` has the subfield codes of each tag. docs/bases.md explains the rest."""

    places: Mapping[str, str] = attrs.Factory(dict)
    value: str = ""
    where: Conditions = attrs.Factory(dict)
    having: re.Pattern[str] | None = None
    lacking: re.Pattern[str] | None = None
    pattern: re.Pattern[str] | None = None
    ignore: re.Pattern[str] | None = None
    join: str = " "
    marks: Mapping[str, str] = attrs.Factory(dict)
    each: bool = False
    all: bool = False
    trim: bool = False
    body: bool | None = None
    bodies: Collection[str] = ()

    def found(
        self, field: str, record: Record, fields: Mapping[str, Sequence[str]], style: Style
    ) -> list[str | Name]:
        if (self.places and fields.keys().isdisjoint(self.places)) or not holds(self.where, fields):
            return []
        if not self.places:
            return [self.value]
        values = [
            value if self.body is None else Name(value, self.body or tag in self.bodies)
            for tag, text in record.fields
            if tag in self.places
            and (not self.having or self.having.search(text))
            and not (self.lacking and self.lacking.search(text))
            for value in self._values(field, text, self.places[tag], style)
            if value and not (self.ignore and self.ignore.search(value))
        ]
        if values and (self.all or self.value):
            return [self.value or ("" if field == "remainder" else " ").join(map(str, values))]
        return values

    def _values(self, field: str, text: str, codes: str, style: Style) -> Iterator[str]:
        if field == "remainder":
            yield "".join(v for code, v in subfields(text)[1] if code in codes) if codes else text
            return
        # Before any blank is stripped, since half of such a letter may look like one.
        if not style.verbatim and cleaning.is_encoded_twice(text):
            text = cleaning.encoded_once(text)
        has_filing = not (style.verbatim or style.indicators)
        # "<i>" is markup, but "<A> Method" has an article.
        if has_filing and ("</" in text or "&" in text):
            text = cleaning.without_markup(text)
        trim = self.trim and style.punctuated
        for value in self._parts(field, text, codes, style, trim):
            if not value.isprintable() or ("<<" in value and not style.verbatim):
                value = _NOT_FILED.sub(r"\1", value).replace(CARET, SUBFIELD)
            for part in self._matches(value):
                if has_filing and "<" in part and field not in ("synopsis", "url", "doi"):
                    part = _FILING.sub(r"\1", part)
                yield (cleaning.unpunctuated(part) if trim else part).strip()

    def _parts(self, field: str, text: str, codes: str, style: Style, trim: bool) -> list[str]:
        if not codes and (style.verbatim or self.pattern):
            return [text]
        start, parts = subfields(text)
        if not codes:
            if field == "descriptors" and (terms := _BRACKETED.findall(text)):
                return [term.partition("=")[0] for term in terms]
            return [_whole(field, "" if style.indicators and parts else start.strip(), parts)]
        if self.each:
            return [value.strip() for code, value in parts if code in codes]
        whole = ""
        for code, value in parts:
            if code not in codes:
                # In "$aSalt $h[map] :$ba survey" the colon belongs to what follows.
                sign = value.rstrip()[-2:]
                whole += sign * (sign in (" :", " =", " ;") and whole[-1:] not in ":=;")
            elif value := value.strip():
                mark = self.marks.get(code, self.join) if whole else ""
                if mark.strip() and trim:
                    whole, value = cleaning.unpunctuated(whole), value.lstrip(", ")
                whole += mark + value
        return [whole]

    def _matches(self, text: str) -> list[str]:
        if not self.pattern:
            return [text]
        return [found[found.lastindex or 0] for found in self.pattern.finditer(text)]


def _whole(field: str, start: str, parts: list[tuple[str, str]]) -> str:
    """The text of a field for which no subfield was named."""
    values = [value.strip() for _, value in parts]
    if field in ROLES:
        # Other subfields hold affiliations, roles and dates.
        names = [value.strip() for code, value in parts if code in "ab"]
        return joined(", ", start, *names) or joined(", ", *values[:1])
    if field == "descriptors":
        # Before the subfields there may be a MARC indicator.
        return joined(" -- ", "" if values and start.isdigit() else start, *values)
    if field in ("title", "synopsis", "notes"):
        # ^i and ^z give the language.
        return joined(": ", start, *(value.strip() for code, value in parts if code not in "iz"))
    return joined({"container": ", ", "series": ", ", "pages": "-"}.get(field, " "), start, *values)
