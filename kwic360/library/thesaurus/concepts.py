"""Concepts, and what searches, indexes and checks ask about them."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import Literal, TypeAlias

import attrs

from kwic360.errors import Kwic360Error
from kwic360.records import filing
from kwic360.records.layouts import TERM
from kwic360.records.text import normalised

Text: TypeAlias = tuple[str, str]
"""A language, and something said in it."""

# The language of a thesaurus that names none. Its further languages are "2", "3" and so on.
UNNAMED = "1"
LANGUAGE = re.compile("[A-Za-z]{2,3}(?:-[A-Za-z0-9]{1,8}){0,3}|[0-9]{1,2}")
_IN_URI = r"(?:[\w.~!$&'()*+,;=:@/?-]|%[0-9A-Fa-f]{2})*"
URI = re.compile(rf"[A-Za-z][A-Za-z0-9+.-]*:{_IN_URI}(?:#{_IN_URI})?")
_JOINERS = b" -'`\""
_NEAR_ENOUGH = 70


@attrs.define(eq=False)
class Concept:
    descriptors: dict[str, str] = attrs.Factory(dict)
    uri: str = ""
    facets: list[str] = attrs.Factory(list)
    scope_notes: list[Text] = attrs.Factory(list)
    history_notes: list[Text] = attrs.Factory(list)
    non_descriptors: list[Text] = attrs.Factory(list)
    broader: list["Concept"] = attrs.field(factory=list, repr=False)
    narrower: list["Concept"] = attrs.field(factory=list, repr=False)
    related: list["Concept"] = attrs.field(factory=list, repr=False)

    def name(self, language: str = "") -> str:
        """Its descriptor in that language, or else in the first that it has."""
        return self.descriptors.get(language) or next(iter(self.descriptors.values()))

    def terms(self) -> list[Text]:
        """Descriptors first."""
        return [*self.descriptors.items(), *self.non_descriptors]

    def relations(self) -> list[tuple[str, list["Concept"]]]:
        return [("BT", self.broader), ("NT", self.narrower), ("RT", self.related)]

    def all_narrower(self) -> list["Concept"]:
        """To any depth, each once, the nearest first."""
        found, seen = [self], {self}
        for concept in found:
            found += [narrower for narrower in concept.narrower if narrower not in seen]
            seen.update(concept.narrower)
        return found[1:]


@attrs.frozen
class CrossReference:
    term: str
    kind: Literal["Use", "See also"]
    headings: tuple[str, ...]


@attrs.frozen(eq=False, slots=False)
class Thesaurus:
    """A term is found in either case, and failing that without accents or in transliteration.

    ``language`` is one of ``languages``; the first, if it is left out.
    """

    languages: tuple[str, ...]
    concepts: list[Concept]
    facets: dict[str, dict[str, str]] = attrs.Factory(dict)
    """Each facet's number, with its title in each language that has one."""
    titles: dict[str, str] = attrs.Factory(dict)
    warnings: list[str] = attrs.Factory(list)

    def language(self, asked: str | None) -> str:
        """The one of its languages that a user means: ``ES``, ``es`` and ``es-CL`` are alike."""
        code = (asked or "").lower()
        if code in self.languages:
            return code
        if not code or self.languages[0] == UNNAMED:
            return self.languages[0]
        for language in self.languages:
            if language.partition("-")[0] == code.partition("-")[0]:
                return language
        raise Kwic360Error(
            f"the thesaurus has no language {asked}. Choose among {', '.join(self.languages)}."
        )

    def find(self, term: str, language: str = "") -> list[Concept]:
        """The concepts that have this term in any language, the likeliest first."""
        uses = self._exact.get(exact(term)) or self._loose.get(loose(term), [])
        language = language or self.languages[0]
        ranked = sorted(uses, key=lambda use: (not use[2], use[1] != language))
        return list(dict.fromkeys(concept for concept, _, _ in ranked))

    def meant(self, term: str, language: str = "") -> list[Concept]:
        """A descriptor is of one concept, but a non-descriptor may say to use several."""
        concepts = self.find(term, language)
        return concepts[:1] if self.is_descriptor(term) else concepts

    def descriptor(self, term: str, language: str = "") -> str | None:
        """What to use for any term. None if the thesaurus lacks it."""
        return next((concept.name(language) for concept in self.find(term, language)), None)

    def is_descriptor(self, term: str) -> bool:
        """In any language."""
        uses = self._exact.get(exact(term)) or self._loose.get(loose(term), [])
        return any(preferred for _, _, preferred in uses)

    def nearest(self, term: str, most: int = 3) -> list[str]:
        """The descriptors whose terms are most like this one, each in that term's language."""
        from rapidfuzz import fuzz, process

        near = process.extract(
            exact(term), self._spellings, scorer=fuzz.ratio, limit=most, score_cutoff=_NEAR_ENOUGH
        )
        uses = (use for spelling, _, _ in near for use in self._exact[spelling])
        return list(dict.fromkeys(concept.name(language) for concept, language, _ in uses))[:most]

    def references(self, headings: Iterable[str], language: str = "") -> list[CrossReference]:
        """What leads to the headings of an index, which are given back as they were spelt.

        Use leads from a non-descriptor; See also from a heading to its BT, NT and RT.
        """
        language = language or self.languages[0]
        present: dict[Concept, str] = {}
        for heading in sorted(headings):
            for concept in self.find(heading, language)[:1]:
                present.setdefault(concept, heading)
        taken = set(map(exact, present.values()))
        uses: dict[str, list[str]] = {}
        see_also = []
        for concept, heading in present.items():
            for its_language, term in concept.non_descriptors:
                if its_language == language and exact(term) not in taken:
                    uses.setdefault(term, []).append(heading)
            kin = {*concept.broader, *concept.narrower, *concept.related} - {concept}
            if others := sorted((present[other] for other in kin if other in present), key=filed):
                see_also.append(CrossReference(heading, "See also", tuple(others)))
        found = [CrossReference(term, "Use", tuple(to)) for term, to in uses.items()] + see_also
        return sorted(found, key=lambda reference: filed(reference.term))

    @cached_property
    def _exact(self) -> dict[str, list[tuple[Concept, str, bool]]]:
        return self._uses(lambda term: (exact(term),))

    @cached_property
    def _loose(self) -> dict[str, list[tuple[Concept, str, bool]]]:
        return self._uses(_as_on_cards)

    @cached_property
    def _spellings(self) -> list[str]:
        return list(self._exact)

    def _uses(
        self, spell: Callable[[str], Iterable[str]]
    ) -> dict[str, list[tuple[Concept, str, bool]]]:
        """For each spelling: the concept, the language, and whether it is the descriptor."""
        uses: dict[str, list[tuple[Concept, str, bool]]] = {}
        for concept in self.concepts:
            for n, (language, term) in enumerate(concept.terms()):
                for spelling in spell(term):
                    use = concept, language, n < len(concept.descriptors)
                    uses.setdefault(spelling, []).append(use)
        return uses


def exact(term: str) -> str:
    return " ".join(normalised(term).casefold().split())


def loose(term: str) -> str:
    return _latin(term).encode().translate(None, _JOINERS).decode()


def filed(term: str) -> tuple[str, str]:
    """Its first part is the same for terms that differ only in case and accents."""
    return filing.filed(filing.identity(term)), term


class _Transliteration(dict[int, str]):
    """A table for ``str.translate``, filled as it is used."""

    def __missing__(self, code: int) -> str:
        from anyascii import anyascii

        return self.setdefault(code, anyascii(chr(code)))


_TO_LATIN = _Transliteration()


def _latin(term: str) -> str:
    return (term if term.isascii() else term.translate(_TO_LATIN)).lower()


def _as_on_cards(term: str) -> Iterator[str]:
    latin = _latin(term)
    yield loose(latin)
    if len(latin) > TERM.term.length:
        yield loose(latin[: TERM.term.length])
