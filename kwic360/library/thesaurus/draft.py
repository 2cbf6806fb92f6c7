"""A thesaurus while it is read: relations gain their reverses, and faults their places."""

from collections.abc import Iterator

import attrs

from kwic360.errors import Kwic360Error, Place, count_of, printable
from kwic360.library.thesaurus.concepts import Concept, Text, Thesaurus, exact

Where = Place | str
"""A line of the typed form, or the name of a SKOS file and a URI in it."""

MOST_FAULTS = 100
_LONGEST_CIRCLE_SHOWN = 12


class Faults(Kwic360Error):
    """All that is wrong with a thesaurus."""

    def __init__(self, messages: list[str], place: Place | None) -> None:
        more = len(messages) - MOST_FAULTS
        rest = [f"And {count_of(more, 'more fault')}."] if more > 0 else []
        super().__init__("\n".join(messages[:MOST_FAULTS] + rest))
        self.place = place


@attrs.define
class Draft:
    """A fault that has a line is an error. Without one it is in SKOS, and only a warning."""

    name: str
    languages: list[str] = attrs.Factory(list)
    facets: dict[str, dict[str, str]] = attrs.Factory(dict)
    titles: dict[str, str] = attrs.Factory(dict)
    concepts: dict[Concept, Where] = attrs.Factory(dict)
    _errors: list[tuple[Place, str]] = attrs.Factory(list)
    _warnings: list[str] = attrs.Factory(list)
    _broader: dict[tuple[Concept, Concept], Where] = attrs.Factory(dict)
    _related: set[tuple[Concept, Concept]] = attrs.Factory(set)
    _non_descriptors: dict[tuple[Concept, Text], Where] = attrs.Factory(dict)

    def fault(self, where: Where, reason: str) -> None:
        if isinstance(where, Place):
            self._errors.append((where, reason))
        else:
            self.warn(where, reason)

    def warn(self, where: Where, reason: str) -> None:
        self._warnings.append(printable(f"{_named(where)}: warning: {reason}"))

    def add_non_descriptor(self, concept: Concept, term: Text, where: Where) -> None:
        if (concept, term) not in self._non_descriptors:
            self._non_descriptors[concept, term] = where
            concept.non_descriptors.append(term)

    def relate(self, concept: Concept, relation: str, other: Concept, where: Where) -> None:
        if relation == "NT":
            self.relate(other, "BT", concept, where)
        elif relation == "BT":
            if (concept, other) not in self._broader:
                self._broader[concept, other] = where
                concept.broader.append(other)
                other.narrower.append(concept)
        elif concept is other:
            self.fault(where, f"{concept.name()} is related to itself. Remove that RT.")
        elif (concept, other) not in self._related:
            self._related |= {(concept, other), (other, concept)}
            concept.related.append(other)
            other.related.append(concept)

    def finish(self) -> Thesaurus:
        self._check_terms()
        for circle in self._circles():
            names = [concept.name() for concept in circle]
            if len(names) > _LONGEST_CIRCLE_SHOWN:
                names[_LONGEST_CIRCLE_SHOWN - 2 : -2] = ["..."]
            self.fault(
                self._broader[circle[-2], circle[-1]],
                f"broader terms go in a circle: {' BT '.join(names)}. Remove one of these.",
            )
        if self._errors:
            self._errors.sort(key=lambda error: error[0].line.number)
            raise Faults([place.explain(why) for place, why in self._errors], self._errors[0][0])
        if not self.concepts:
            raise Kwic360Error(
                f"{self.name} has no concepts. Give a thesaurus in SKOS, or type each descriptor "
                "on a line, with its BT, NT, RT and UF indented below it."
            )
        facets = {number: self._in_order(titles) for number, titles in self.facets.items()}
        titles = self._in_order(self.titles)
        return Thesaurus(tuple(self.languages), list(self.concepts), facets, titles, self._warnings)

    def _in_order(self, texts: dict[str, str]) -> dict[str, str]:
        return {code: texts[code] for code in self.languages if code in texts} | texts

    def _check_terms(self) -> None:
        owners: dict[Text, Concept] = {}
        for concept, where in self.concepts.items():
            for language, term in concept.descriptors.items():
                first = owners.setdefault((language, exact(term)), concept)
                # Two concepts may well have one translation, or be told apart by their IDs.
                if first is not concept and language == next(iter(concept.descriptors)):
                    (self.warn if concept.uri and first.uri else self.fault)(
                        where,
                        f"{term} is already a descriptor, at {_named(self.concepts[first])}. "
                        "Join the two concepts, or add a word in parentheses to one.",
                    )
        for (concept, (language, term)), where in self._non_descriptors.items():
            if owner := owners.get((language, exact(term))):
                self.fault(
                    where,
                    f"{term} is both a non-descriptor of {concept.name(language)} and a "
                    f"descriptor, at {_named(self.concepts[owner])}. Remove one, or make it an RT.",
                )

    def _circles(self) -> Iterator[list[Concept]]:
        """Each ends where it starts. The walk keeps its own stack, since a chain may be long."""
        done: set[Concept] = set()
        for start in self.concepts:
            path = {} if start in done else {start: iter(start.broader)}
            while path:
                concept = next(reversed(path))
                broader = next(path[concept], None)
                if broader is None:
                    done.add(path.popitem()[0])
                elif broader in path:
                    walked = list(path)
                    yield [*walked[walked.index(broader) :], broader]
                elif broader not in done:
                    path[broader] = iter(broader.broader)


def _named(where: Where) -> str:
    return f"{where.line.file}:{where.line.number}" if isinstance(where, Place) else where
