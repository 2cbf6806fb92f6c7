"""The second part of a printed thesaurus: a KWOC index of the terms of one language."""

import unicodedata
from collections.abc import Iterable
from itertools import groupby

from kwic360.isis.thloader.pages import WIDTH, Pages, hanging
from kwic360.library.thesaurus import Concept, Thesaurus
from kwic360.library.thesaurus.concepts import filed

_SHORTEST = 3


def list_index(pages: Pages, thesaurus: Thesaurus, language: str, stop: Iterable[str]) -> None:
    stop_words = {filed(word)[0] for word in stop}
    terms: dict[str, list[Concept]] = {}
    for concept in thesaurus.concepts:
        for its_language, term in concept.terms():
            if its_language == language:
                terms.setdefault(term, []).append(concept)
    under: dict[str, tuple[str, list[str]]] = {}
    for term in sorted(terms, key=filed):
        for key, word in _keywords(term, stop_words).items():
            under.setdefault(key, (word.upper(), []))[1].append(term)
    for _, (word, its_terms) in sorted(under.items()):
        first, *rest = (_entry(term, terms[term], language) for term in its_terms)
        heading = hanging("", word)
        pages.put([*heading, *first])
        for entry in rest:
            pages.put(entry, spaced=False, carried=f"{heading[0]} (continued)")


def _keywords(term: str, stop_words: set[str]) -> dict[str, str]:
    """A short word counts if it is an acronym. Each term is under one word at least."""
    # The vowel signs of Indian scripts are marks, and belong to their word.
    runs = groupby(term, lambda c: unicodedata.category(c)[0] in "LMN")
    words = ["".join(letters) for in_word, letters in runs if in_word]
    keyed = {filed(word)[0]: word for word in words or [term]}
    significant = {
        key: word
        for key, word in keyed.items()
        if (len(word) > 1 and word.isupper() and not term.isupper())
        or (len(word) >= _SHORTEST and key not in stop_words)
    }
    return significant or dict(list(keyed.items())[:1])


def _entry(term: str, concepts: list[Concept], language: str) -> list[str]:
    def order(concept: Concept) -> tuple[object, ...]:
        name = concept.name(language)
        return name != term, filed(name), concept.facets

    lines: list[str] = []
    for concept in sorted(concepts, key=order):
        facets = hanging("", " ".join(concept.facets), width=WIDTH // 3)[0]
        room = WIDTH - len(facets) - 2
        if not lines or concept.descriptors.get(language) == term:
            lines += hanging(" " * 4, term, 6, room)
        if concept.descriptors.get(language) != term:
            lines += hanging(" " * 8 + "USE ", concept.name(language), width=room)
        if facets:
            lines[-1] = f"{lines[-1]} ".ljust(room + 1, ".") + f" {facets}"
    return lines
