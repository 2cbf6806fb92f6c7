"""The first part of a printed thesaurus: each concept with all its relations, by subject."""

import re
from collections.abc import Iterable, Iterator

from kwic360.isis.thloader.pages import WIDTH, Pages, hanging
from kwic360.library.thesaurus import Concept, Thesaurus
from kwic360.library.thesaurus.concepts import Text, filed

_MARGIN = " " * 6
_DEEPEST_SHOWN = 20


def by_facet(pages: Pages, thesaurus: Thesaurus, language: str) -> None:
    """The list of the facets comes first, as the table of contents."""
    numbers = sorted(thesaurus.facets, key=facet_order)
    members: dict[str, list[Concept]] = {number: [] for number in [*numbers, ""]}
    for concept in _in_order(thesaurus.concepts, language):
        for number in concept.facets or [""]:
            members[number].append(concept)
    width = min(20, max(map(len, numbers))) + 2
    headings = {
        number: hanging(f"{number[:20]:{width}}", _across(thesaurus.facets[number], language))
        for number in numbers
    } | {"": ["WITHOUT A FACET"]}
    if titled := [number for number in numbers if thesaurus.facets[number]]:
        pages.put(["FACETS"])
        mains = {number.partition(".")[0] for number in titled if "." in number}
        for number in titled:
            title = thesaurus.facets[number].get(language) or _across(thesaurus.facets[number], "")
            pages.put(
                hanging(f"{number[:20]:{width}}", title), number in mains or number == titled[0]
            )
        pages.new_page()
    above: list[str] = []
    for number, concepts in members.items():
        above += [*headings[number], "=" * WIDTH] if number or concepts else []
        if concepts:
            entries = (_entry(concept, thesaurus, language) for concept in concepts)
            _section(pages, above, headings[number][0], entries)
            above = []


def by_top_term(pages: Pages, thesaurus: Thesaurus, language: str) -> None:
    """Each family in the order of its hierarchy, with a dot for each step down."""
    ordered = _in_order(thesaurus.concepts, language)
    listed: set[Concept] = set()
    # A circle of BTs has no top term, and is entered where it files first.
    for top in [concept for concept in ordered if not concept.broader] + ordered:
        if top not in listed:
            family = dict(_family(top, language))
            listed.update(family)
            entries = (
                _entry(concept, thesaurus, language, ". " * min(depth, _DEEPEST_SHOWN), True)
                for concept, depth in family.items()
            )
            _section(pages, ["=" * WIDTH], hanging("", top.name(language))[0], entries)


def facet_order(number: str) -> list[str]:
    """2.5 before 2.10."""
    return [part.zfill(20) for part in re.findall(r"[0-9]+|[^0-9.]+", number)]


def _family(top: Concept, language: str) -> Iterator[tuple[Concept, int]]:
    waiting, seen = [(top, 0)], {top}
    while waiting:
        concept, depth = waiting.pop()
        yield concept, depth
        below = [each for each in _in_order(concept.narrower, language) if each not in seen]
        seen.update(below)
        waiting += [(each, depth + 1) for each in reversed(below)]


def _section(pages: Pages, heading: list[str], name: str, entries: Iterator[list[str]]) -> None:
    pages.put([*heading, *next(entries)])
    for entry in entries:
        pages.put(entry, carried=f"{name.partition(' / ')[0].rstrip()} (continued)")


def _entry(
    concept: Concept, thesaurus: Thesaurus, language: str, dots: str = "", facets: bool = False
) -> list[str]:
    languages = [language, *(other for other in thesaurus.languages if other != language)]

    def details(code: str, texts: Iterable[Text]) -> Iterator[str]:
        last = None
        for its_language, text in texts:
            shown = f"{code} {its_language if its_language != language else ''}".ljust(7)
            yield from hanging(_MARGIN + (" " * len(shown) if shown == last else shown), text)
            last = shown

    def by_language(texts: list[Text]) -> list[Text]:
        return sorted(texts, key=lambda text: languages.index(text[0]))

    lines = hanging(dots, _across(concept.descriptors, language), len(dots) + 2)
    lines += details("FC", [(language, number) for number in concept.facets if facets])
    lines += details("SN", by_language(concept.scope_notes))
    lines += details("HN", by_language(concept.history_notes))
    lines += details("UF", by_language(sorted(concept.non_descriptors, key=lambda t: filed(t[1]))))
    for code, others in concept.relations():
        lines += details(code, [(language, c.name(language)) for c in _in_order(others, language)])
    return lines


def _across(texts: dict[str, str], first: str) -> str:
    return " / ".join(texts[language] for language in sorted(texts, key=lambda tag: tag != first))


def _in_order(concepts: Iterable[Concept], language: str) -> list[Concept]:
    return sorted(concepts, key=lambda concept: filed(concept.name(language)))
