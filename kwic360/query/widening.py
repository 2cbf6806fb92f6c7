"""What a thesaurus adds to a search."""

import re
from collections.abc import Iterable

from kwic360.library.thesaurus import Concept, Thesaurus
from kwic360.query import folding
from kwic360.query.language import Descriptor, Group, Term

_BETWEEN_TERMS = re.compile(r'(?i)[()"]|(?<![^\s(.])(?:AND|E?OR|NOT|ANY)(?![^\s(])')


class Widener:
    """``text`` is the search as it was typed, since Сон is another term than its spelling, Son."""

    def __init__(self, thesaurus: Thesaurus, text: str) -> None:
        self._thesaurus = thesaurus
        typed = (part.strip().lstrip(". ") for part in _BETWEEN_TERMS.split(text))
        self._typed = {_term(part).text: part for part in typed}

    def widened(self, descriptor: Descriptor) -> Descriptor | Group:
        """With its non-descriptors and its other languages, if it has any."""
        members = self.with_synonyms([descriptor])
        if len(members) == 1:
            return descriptor
        return Group(descriptor.term.text, members, descriptor.main_theme, is_descriptor=True)

    def with_synonyms(self, descriptors: Iterable[Descriptor]) -> tuple[Descriptor, ...]:
        members: list[Descriptor] = []
        for descriptor in descriptors:
            concepts = [] if descriptor.term.truncated else self._concepts(descriptor.term.text)
            members += [descriptor, *_added(concepts, descriptor.main_theme)]
        return tuple(dict.fromkeys(members))

    def family(self, name: str, main_theme: bool) -> tuple[Descriptor, ...]:
        """Every term of a concept, and of those below it. Empty if there is no such concept."""
        family = [each for top in self._concepts(name) for each in (top, *top.all_narrower())]
        return tuple(dict.fromkeys(_added(family, main_theme)))

    def nearest(self, name: str) -> list[str]:
        return self._thesaurus.nearest(self._typed.get(name, name), 1)

    def _concepts(self, text: str) -> list[Concept]:
        return self._thesaurus.meant(self._typed.get(text, text))


def _added(concepts: Iterable[Concept], main_theme: bool) -> list[Descriptor]:
    terms = (text for concept in concepts for _, text in concept.terms())
    return [Descriptor(_term(text), main_theme, added=text) for text in terms]


def _term(text: str) -> Term:
    return Term(folding.descriptor(folding.spelt(text)))
