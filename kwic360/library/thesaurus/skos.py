"""A thesaurus from SKOS and as SKOS. A facet is a collection, whose notation is its number."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import count
from urllib.parse import quote

from kwic360.library.thesaurus import rdf
from kwic360.library.thesaurus.concepts import (
    LANGUAGE,
    UNNAMED,
    URI,
    Concept,
    Text,
    Thesaurus,
    filed,
)
from kwic360.library.thesaurus.draft import Draft

_PREFIXES = {
    "skos": "http://www.w3.org/2004/02/skos/core#",
    "xl": "http://www.w3.org/2008/05/skos-xl#",
    "dct": "http://purl.org/dc/terms/",
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
}
_RELATIONS = {"BT": "skos:broader", "NT": "skos:narrower", "RT": "skos:related"}
_OF_CONCEPTS = [*_RELATIONS.values(), "skos:altLabel", "skos:inScheme", "skos:topConceptOf"]
_READ = (
    *_OF_CONCEPTS, "skos:prefLabel", "skos:scopeNote", "skos:definition", "skos:historyNote",
    "skos:notation", "skos:member", "xl:prefLabel", "xl:altLabel", "xl:literalForm", "rdf:type",
    "rdf:value", "dct:title", "dct:language",
)  # fmt: skip
# What we name ourselves. Its parts are no user's own URIs, and are not read back as IDs.
_OURS = "urn:x-kwic360:"
_NUMBERED_LANGUAGE = "und-x-"
_LINK = "<>"


def _uri(name: str) -> str:
    prefix, _, rest = name.partition(":")
    return _PREFIXES[prefix] + rest


@lru_cache
def _language(tag: str) -> str:
    """It will name a file, so what is no language's code counts as none."""
    code = tag.lower().replace("_", "-").removeprefix(_NUMBERED_LANGUAGE)
    return code if LANGUAGE.fullmatch(code) else ""


class _Graph:
    """By property and subject: each text with its language, or each URI with ``_LINK``."""

    def __init__(self, text: str, name: str) -> None:
        self.of: dict[str, dict[str, list[Text]]] = {name: defaultdict(list) for name in _READ}
        tables = {_uri(name): table for name, table in self.of.items()}
        for statement in rdf.statements(text, name):
            if (table := tables.get(statement.predicate.value)) is not None:
                value = statement.object
                language = getattr(value, "language", _LINK) or ""
                subject = getattr(statement.subject, "value", "")
                table[subject].append((language, getattr(value, "value", "")))

    def links(self, subject: str, name: str) -> list[str]:
        return [uri for kind, uri in self.of[name].get(subject, ()) if kind == _LINK]

    def texts(self, subject: str, *names: str) -> list[Text]:
        """SKOS-XL's labels, and some notes, are things that have a text."""
        if not (found := [value for name in names for value in self.of[name].get(subject, ())]):
            return []
        for uri in [uri for kind, uri in found if kind == _LINK]:
            found += self.of["xl:literalForm"].get(uri, []) + self.of["rdf:value"].get(uri, [])
        tidy = (
            (_language(tag), " ".join(text.split()))
            for tag, text in found
            if tag != _LINK and text.strip()
        )
        return list(dict.fromkeys(tidy))

    def labels(self, subject: str) -> list[Text]:
        return self.texts(subject, "skos:prefLabel", "xl:prefLabel")

    def every(self, *kinds: str) -> list[str]:
        wanted = {(_LINK, _uri(kind)) for kind in kinds}
        return [s for s, types in self.of["rdf:type"].items() if not wanted.isdisjoint(types)]


def read(text: str, name: str) -> Thesaurus:
    graph, draft = _Graph(text, name), Draft(name)
    schemes = graph.every("skos:ConceptScheme")
    groups = dict.fromkeys([*graph.every("skos:Collection"), *graph.of["skos:member"]])
    # Not every file gives its concepts a type.
    untyped = (
        s for name in _OF_CONCEPTS for s in graph.of[name] if s in graph.of["skos:prefLabel"]
    )
    labels = {
        uri: graph.labels(uri)
        for uri in dict.fromkeys([*graph.every("skos:Concept"), *untyped])
        if uri not in groups and uri not in schemes
    }
    draft.languages = _languages(graph, schemes, labels)
    untagged = UNNAMED if UNNAMED in draft.languages else next(iter(draft.languages), UNNAMED)

    def tagged(texts: list[Text]) -> list[Text]:
        texts = [(language or untagged, text) for language, text in texts]
        for language, _ in texts:
            if language not in draft.languages:
                draft.languages.append(language)
        return texts

    concepts: dict[str, Concept] = {}
    for uri, its_labels in labels.items():
        where = f"{name}: <{uri}>"
        if not its_labels:
            draft.warn(where, "this concept has no prefLabel, and is left out.")
            continue
        its_labels = sorted(tagged(its_labels), key=lambda label: draft.languages.index(label[0]))
        is_own = URI.fullmatch(uri) and not uri.startswith(_OURS)
        concept = concepts[uri] = Concept(uri=uri if is_own else "")
        draft.concepts[concept] = where
        for language, term in its_labels:
            if concept.descriptors.setdefault(language, term) != term:
                draft.warn(where, f"{term} is a second prefLabel, and is taken as an altLabel.")
                draft.add_non_descriptor(concept, (language, term), where)
        for label in tagged(graph.texts(uri, "skos:altLabel", "xl:altLabel")):
            draft.add_non_descriptor(concept, label, where)
        concept.scope_notes = tagged(graph.texts(uri, "skos:scopeNote", "skos:definition"))
        concept.history_notes = tagged(graph.texts(uri, "skos:historyNote"))

    for code, relation in _RELATIONS.items():
        for uri, concept in concepts.items():
            for other in graph.links(uri, relation):
                if other in concepts:
                    draft.relate(concept, code, concepts[other], draft.concepts[concept])
                else:
                    reason = f"{concept.name()} has the {code} <{other}>, which is no concept here."
                    draft.warn(draft.concepts[concept], f"{reason} The relation is left out.")

    numbers = {group: [n for _, n in graph.texts(group, "skos:notation")] for group in groups}
    taken = {number for some in numbers.values() for number in some}
    spare = (str(n) for n in count(1) if str(n) not in taken)
    for group, its_numbers in numbers.items():
        number = its_numbers[0] if its_numbers else next(spare)
        draft.facets.setdefault(number, {}).update(tagged(graph.labels(group)))
        for member in graph.links(group, "skos:member"):
            if member in concepts and number not in concepts[member].facets:
                concepts[member].facets.append(number)
    for uri, concept in concepts.items():
        if not concept.facets:
            concept.facets = [number for _, number in graph.texts(uri, "skos:notation")[:1]]
            draft.facets |= {n: {} for n in concept.facets if n not in draft.facets}
    for scheme in schemes[:1]:
        draft.titles = dict(tagged(graph.labels(scheme) or graph.texts(scheme, "dct:title")))
    return draft.finish()


def _languages(graph: _Graph, schemes: list[str], labels: dict[str, list[Text]]) -> list[str]:
    """As we list them; or else the fullest first, and English before its equals."""
    if schemes[:1] == [f"{_OURS}scheme"]:
        return [language for _, language in graph.texts(schemes[0], "dct:language")]
    used = Counter(language or UNNAMED for some in labels.values() for language, _ in some)
    return sorted(used, key=lambda language: (-used[language], language != "en"))


def write(thesaurus: Thesaurus) -> bytes:
    """As Turtle."""
    rdf.require_pyoxigraph()
    from pyoxigraph import Literal, NamedNode, RdfFormat, Triple, serialize

    def node(value: str | Text) -> NamedNode | Literal:
        if isinstance(value, str):
            return NamedNode(value)
        language, text = value
        if language in ("", UNNAMED):
            return Literal(text)
        return Literal(text, language=_NUMBERED_LANGUAGE * language.isdigit() + language)

    triples = (
        Triple(NamedNode(subject), NamedNode(_uri(name)), node(value))
        for subject, name, value in _statements(thesaurus)
    )
    prefixes = {prefix: _PREFIXES[prefix] for prefix in ("skos", "dct")}
    return serialize(triples, format=RdfFormat.TURTLE, prefixes=prefixes) or b""


def _statements(thesaurus: Thesaurus) -> Iterator[tuple[str, str, str | Text]]:
    def minted(kind: str, name: str) -> str:
        return f"{_OURS}{kind}:{quote(name, safe='')}"

    scheme = f"{_OURS}scheme"
    uris: dict[Concept, str] = {}
    uses: Counter[str] = Counter()
    members: dict[str, list[str]] = {number: [] for number in thesaurus.facets}
    for concept in sorted(thesaurus.concepts, key=lambda concept: filed(concept.name())):
        uri = concept.uri or minted("concept", concept.name())
        uses[uri] += 1
        uris[concept] = uri if uses[uri] == 1 else f"{uri}:{uses[uri]}"
        for number in concept.facets:
            members[number].append(uris[concept])
    for number in members:
        if (above := re.sub(r"\.?[^.]*\Z", "", number, count=1)) in members:
            members[above].append(minted("facet", number))

    yield scheme, "rdf:type", _uri("skos:ConceptScheme")
    yield from ((scheme, "skos:prefLabel", title) for title in thesaurus.titles.items())
    yield from ((scheme, "dct:language", ("", language)) for language in thesaurus.languages)
    yield from ((scheme, "skos:hasTopConcept", uri) for c, uri in uris.items() if not c.broader)
    for concept, uri in uris.items():
        yield uri, "rdf:type", _uri("skos:Concept")
        yield uri, "skos:inScheme", scheme
        yield from ((uri, "skos:prefLabel", term) for term in concept.descriptors.items())
        yield from ((uri, "skos:altLabel", term) for term in concept.non_descriptors)
        yield from ((uri, "skos:scopeNote", note) for note in concept.scope_notes)
        yield from ((uri, "skos:historyNote", note) for note in concept.history_notes)
        for code, others in concept.relations():
            yield from sorted((uri, _RELATIONS[code], uris[other]) for other in others)
    for number, titles in thesaurus.facets.items():
        uri = minted("facet", number)
        yield uri, "rdf:type", _uri("skos:Collection")
        yield uri, "skos:notation", ("", number)
        yield from ((uri, "skos:prefLabel", title) for title in titles.items())
        yield from ((uri, "skos:member", member) for member in members[number])
