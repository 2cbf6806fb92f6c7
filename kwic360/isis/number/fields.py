"""The fields that a journal's formats need, and that no format could work out for itself."""

import re
from collections.abc import Collection, Iterator, Sequence

from kwic360.isis.number import places, words
from kwic360.isis.number.abstracts import Abstract
from kwic360.isis.number.sections import Complain, Section
from kwic360.library import citation_fields
from kwic360.library.citation import ARTICLE, LISTS, Citation
from kwic360.library.galley import guarded
from kwic360.library.languages import language_of
from kwic360.library.record import SUBFIELD, Field, Record
from kwic360.library.report import quoted
from kwic360.library.thesaurus import Thesaurus
from kwic360.records.filing import identity

_DESCRIPTOR_TAGS = ("76", "77", "78", "79")
_DESCRIPTOR = re.compile(r"(\*?)<\s*(\*?)([^<>]+)>")
_CODE = re.compile(r"[^\s,;]+")
_CONTEXT = 120
_REFERENCE_TAGS = {"Use": "USE", "See also": "ALSO"}


class Issue:
    """``docpal`` is whether it is set as DOCPAL's was. Headings are spelt one way throughout."""

    def __init__(
        self,
        abstracts: Sequence[Abstract],
        docpal: bool,
        thesaurus: Thesaurus | None,
        language: str,
        warn: Complain,
    ) -> None:
        self._docpal, self._thesaurus, self._language = docpal, thesaurus, language
        terms = _starred(abstracts) if docpal else [_descriptors(a.citation) for a in abstracts]
        if thesaurus:
            preferred = {t: thesaurus.descriptor(t, language) or t for t in set().union(*terms)}
            terms = [[preferred[term] for term in each] for each in terms]
        self._subjects = dict(zip(abstracts, _spelt_alike(terms), strict=True))
        named = [list(self._places_of(abstract, warn)) for abstract in abstracts]
        spellings = words.Spellings(use for uses in named for use in uses)
        self._places = {
            abstract: {code: spellings[code] for code, _ in uses}
            for abstract, uses in zip(abstracts, named, strict=True)
        }

    @property
    def described(self) -> int:
        """How many abstracts have descriptors."""
        return sum(map(bool, self._subjects.values()))

    def record_of(self, abstract: Abstract, stop_words: Collection[str] | None) -> Record:
        """With stop words, it has its keywords too."""
        cited = citation_fields.fields_by_tag()
        own = [
            (tag, SUBFIELD.join(map(guarded, text.split(SUBFIELD))))
            if not self._docpal
            else (tag, guarded(text))
            for tag, text in abstract.record.fields
            if tag not in cited
        ]
        added = [
            (tag, guarded(text))
            for tag, text in (*_cited(abstract.citation), *self._added(abstract))
            if text
        ]
        added += [("SECT", _section(section)) for section in abstract.sections]
        if stop_words is not None:
            added += _keywords(abstract, stop_words)
        return Record(abstract.record.reference, own + added)

    def references(self) -> Iterator[Record]:
        """A record for each term that leads to headings of the subject index."""
        if self._thesaurus:
            headings = set().union(*self._subjects.values())
            for n, each in enumerate(self._thesaurus.references(headings, self._language), 1):
                fields = [("RANK", "0" * 7), ("SUBJ", each.term)]
                fields += [(_REFERENCE_TAGS[each.kind], heading) for heading in each.headings]
                fields += [("STYL", "docpal")] * self._docpal
                yield Record(f"*{n}", [(tag, guarded(text)) for tag, text in fields])

    def _added(self, abstract: Abstract) -> Iterator[Field]:
        citation = abstract.citation
        yield "NUM", abstract.number
        yield "RANK", f"{abstract.rank:07}"
        # DOCPAL wrote its abstracts in Spanish, unless field 62 says otherwise.
        said = language_of(abstract.record.first("62") or "es") if self._docpal else ""
        yield "ALNG", words.language_of(citation.synopsis, said or citation.language[:2].lower())
        yield "YYYY", citation.year
        yield from (("SUBJ", term) for term in self._subjects[abstract])
        yield from (("GEOG", name) for name in self._places[abstract].values())
        if self._docpal:
            yield "STYL", "docpal"
            yield from zip(("CTRY", "ACCN"), abstract.country_and_accession, strict=True)
            yield from (("GEOC", code) for code in self._places[abstract])

    def _places_of(self, abstract: Abstract, warn: Complain) -> Iterator[tuple[str, str]]:
        tag = abstract.base.tag_named("primary countries")
        for code in _CODE.findall(" ".join(abstract.record.every(tag or ""))):
            if name := places.name_of(code.upper() if self._docpal else code, self._docpal):
                yield code.upper(), name
            elif self._docpal:
                warn(
                    f"{abstract.place}: field {tag} has {quoted(code)}, which is no country or "
                    "region, so it is a heading as it stands. Write a code such as CL."
                )
                yield code, code
        if not self._docpal:
            yield from places.among(self._subjects[abstract])


def _starred(abstracts: Sequence[Abstract]) -> list[list[str]]:
    """The descriptors that are starred for the journal; or all, if none is."""
    texts = ((t for tag in _DESCRIPTOR_TAGS for t in a.record.every(tag)) for a in abstracts)
    found = [_DESCRIPTOR.findall(" ".join(each)) for each in texts]
    has_stars = any(before or inside for terms in found for before, inside, _ in terms)
    return [
        [term.strip() for before, inside, term in terms if before or inside or not has_stars]
        for terms in found
    ]


def _descriptors(citation: Citation) -> list[str]:
    # PubMed marks a main subject with a star, and a card with a full stop.
    marks = "." if citation.is_from_cards else "*"
    return [term.replace("/*", "/").lstrip(marks) for term in citation.descriptors]


def _spelt_alike(lists: list[list[str]]) -> list[list[str]]:
    keys = {term: identity(term).rstrip(".") for term in set().union(*lists)}
    spellings = words.Spellings((keys[term], term) for terms in lists for term in terms)
    return [list(dict.fromkeys(spellings[keys[t]] for t in terms if keys[t])) for terms in lists]


def _cited(citation: Citation) -> Iterator[Field]:
    for tag, field in citation_fields.fields_by_tag().items():
        value = getattr(citation, field)
        if field in LISTS:
            yield from ((tag, str(item)) for item in value)
        elif field == "kind" and not value and citation.container:
            # A sheet often has no column for the kind.
            yield tag, ARTICLE if citation.volume or not citation.publisher else ""
        else:
            yield tag, value


def _section(section: Section) -> str:
    speciality, aspect = section.speciality, section.aspect
    parts = {
        "o": f"{speciality.rank:04}{aspect.rank:04}",
        "n": speciality.label,
        "a": speciality.name,
        "b": speciality.english,
        "c": aspect.name,
        "d": aspect.english,
    }
    return "".join(f"^{code}{guarded(text)}" for code, text in parts.items() if text)


def _keywords(abstract: Abstract, stop_words: Collection[str]) -> Iterator[Field]:
    """With the rank in it, the whole field is a key that files by title and then by number.

    The last subfield keeps a final blank in the one before.
    """
    for before, onward in words.keywords(guarded(abstract.citation.title), stop_words):
        yield "KWIC", f"{onward[:_CONTEXT]}^0{abstract.rank:07}^b{before[-_CONTEXT:]}^e"
