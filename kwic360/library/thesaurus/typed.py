"""The typed form: a line of descriptors for each concept, and the rest indented below it."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain

import attrs

from kwic360.errors import Kwic360Error, Line, Place
from kwic360.library.record import as_number, escaped, unescaped
from kwic360.library.report import quoted
from kwic360.library.thesaurus.concepts import (
    LANGUAGE,
    UNNAMED,
    URI,
    Concept,
    Text,
    Thesaurus,
    exact,
    filed,
)
from kwic360.library.thesaurus.draft import MOST_FAULTS, Draft

CODES = ("FC", "SN", "HN", "UF", "BT", "NT", "RT", "ID")

# LANGUAGES, TITLE DEEDS and FACET ANALYSIS are good descriptors, and do not match these.
_CODE = f"(?:{LANGUAGE.pattern})"
_LANGUAGES = re.compile(rf"(?i:LANGUAGES)[\s:=]+({_CODE}(?:[\s,;/]+{_CODE})*)")
_SPELT_OUT = re.compile(r"(?i)LANGUAGES[\s:=]+(?:english|french|spanish|portuguese)\W.+")
_TITLE = re.compile(r"(?i:TITLE)\s*=(.*)")
_FACET = re.compile(r"(?i:FACET|FC)\s+(?=\S*\d|[^\s=]+\s*=)(.*)")
_NUMBERED = re.compile(r"([^\s=]+)\s*=?(.*)")
_DETAIL = re.compile(r"([A-Za-z]{2})(?:\(([\w-]+)\))?(?:\s*[:=]\s*|\s+|$)(.*)")
_UNINDENTED = re.compile(r"(?:SN|HN|UF|BT|NT|RT)(?:\([\w-]+\))?\s")
_DIVIDER = re.compile(r"(?<!\S)/(?!\S)")
_COLUMNS = re.compile(r"[^\s/] *\t\s*[^\s/]")
_USE = re.compile(r"USE[\s:]+(.+)")
# A line of RIS, MEDLINE, BibTeX or a worksheet, where a descriptor should be.
_OF_A_RECORD = re.compile(r"(?:TY  -|PMID-) |@\w+\{|(?i:author|year|descriptor) *=|RECORD \d+$")
_UNFIT = re.compile(r"[\x00-\x1f\x7f-\x9f\ufeff]|[^\S ]|&(?=#)|(?<!\S)[/ ](?!\S)|(?<!\S) |[ &]\Z")
_BEYOND_CARDS = re.compile(r"[^ -~¡-¬®-ÿ]")
_CARD, _GOES_ON = 80, "&"


def read(lines: Iterable[str], name: str) -> Thesaurus:
    reader = _Reader(Draft(name))
    for line in _whole_lines(lines, name):
        if not reader.declared and _OF_A_RECORD.match(line.text):
            reason = "this looks like a bibliography. Give a thesaurus, in SKOS or typed."
            raise Kwic360Error(reason, line.at())
        reader.take(line)
    return reader.finish()


def _joined(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """A line that was too long for a card goes on in the next."""
    parts: list[str] = []
    for number, text in enumerate(chain(lines, [""]), 1):
        if len(text) == _CARD and text.endswith(_GOES_ON):
            parts.append(text[:-1])
        else:
            yield number - len(parts), "".join([*parts, text])
            parts = []


def _whole_lines(lines: Iterable[str], name: str) -> Iterator[Line]:
    """A note goes on in lines that are indented further than its first."""
    held, parts, depth = None, [""], 0
    for number, text in _joined(lines):
        text = text.lstrip("\ufeff").rstrip()
        text = text.expandtabs(4) if text[:1].isspace() else text
        if not text or text.startswith("*"):
            continue
        indent = len(text) - len(text.lstrip())
        if held and indent > depth and text.split()[0] not in CODES:
            parts.append(text.lstrip())
            continue
        if held:
            yield attrs.evolve(held, text=" ".join(parts))
            held = None
        if indent and text[indent : indent + 2].upper() in ("SN", "HN"):
            held, parts, depth = Line(name, number), [text], indent
        else:
            yield Line(name, number, text)
    if held:
        yield attrs.evolve(held, text=" ".join(parts))


@attrs.define
class _Reader:
    draft: Draft
    concept: Concept | None = None
    declared: bool = False
    relations: list[tuple[Concept, str, str, Place]] = attrs.Factory(list)

    def take(self, line: Line) -> None:
        draft, place, text = self.draft, line.at(), line.text
        if text[0].isspace():
            self._detail(text.lstrip(), place)
        elif (found := _LANGUAGES.fullmatch(text)) and _are_codes(found[1], draft):
            codes = re.split(r"[\s,;/]+", found[1].lower())
            if draft.languages or len(set(codes)) < len(codes):
                draft.fault(place, "LANGUAGES must be the first line, and name each language once.")
            draft.languages, self.declared = codes, True
        elif not draft.languages and _SPELT_OUT.fullmatch(text):
            draft.fault(place, "LANGUAGES takes codes, as in LANGUAGES en fr es. Correct the line.")
        elif found := _TITLE.fullmatch(text):
            draft.titles |= self._by_language(found[1], place)
        elif found := _FACET.fullmatch(text):
            self._facet(found[1], place)
        elif _UNINDENTED.match(text):
            draft.fault(place, f"in column 1, this {text[:2]} would be a descriptor. Indent it.")
        elif descriptors := self._by_language(text, place):
            if "\t" in text and _COLUMNS.search(text):
                draft.fault(place, "a tab does not divide terms. Type a slash between blanks.")
            self.concept = Concept(descriptors)
            draft.concepts[self.concept] = place
        else:
            draft.fault(place, "this line has no descriptor. Type one, or remove the line.")

    def finish(self) -> Thesaurus:
        draft = self.draft
        named: dict[str, Concept] = {}
        for language in draft.languages:
            for concept in draft.concepts:
                if language in concept.descriptors:
                    named.setdefault(exact(concept.descriptors[language]), concept)
        identified = {f"<{concept.uri}>": concept for concept in draft.concepts}
        so_far = Thesaurus(tuple(draft.languages), list(draft.concepts))
        unknown = 0
        for concept, relation, text, place in self.relations:
            term = next(filter(None, _parts(text)), "")
            if other := identified.get(unescaped(text)) or named.get(exact(term)):
                draft.relate(concept, relation, other, place)
                continue
            unknown += 1
            mend = _mend(term, so_far) if unknown <= MOST_FAULTS else ""
            draft.fault(place, f"{relation} {term} names no descriptor. {mend}")
        return draft.finish()

    def _detail(self, text: str, place: Place) -> None:
        draft, concept, found = self.draft, self.concept, _DETAIL.fullmatch(text)
        if not found and concept and (use := _USE.fullmatch(text)):
            mend = f"Type UF {concept.name()} under {use[1]}, in place of this entry."
            return draft.fault(place, f"USE is made from UF. {mend}")
        if not found or found[1].upper() not in CODES:
            return draft.fault(
                place,
                f"{quoted(text.split()[0])} is none of {', '.join(CODES)}. Start a descriptor in "
                "column 1, and indent the rest of a note further than its first line.",
            )
        code, language, text = found[1].upper(), (found[2] or "").lower(), found[3]
        if concept is None:
            draft.fault(place, f"this {code} has no descriptor above it. Type one in column 1.")
        elif not text.strip("= "):
            draft.fault(place, f"nothing follows {code}. Complete the line, or remove it.")
        elif language and language not in draft.languages:
            draft.fault(place, f"{language} is not among the LANGUAGES. Add it to that line.")
        elif code == "FC":
            if (number := self._facet(text, place)) not in concept.facets:
                concept.facets.append(number)
        elif code == "ID":
            concept.uri = unescaped(text).removeprefix("<").removesuffix(">")
            if not URI.fullmatch(concept.uri):
                draft.fault(place, "an ID is a URI, such as http://example.org/concept/12.")
        elif code == "UF":
            terms = {language: unescaped(text)} if language else self._by_language(text, place)
            for term in terms.items():
                draft.add_non_descriptor(concept, term, place)
        elif code in ("SN", "HN"):
            notes = concept.scope_notes if code == "SN" else concept.history_notes
            if not language and len(_parts(text)) == len(draft.languages):
                notes += self._by_language(text, place).items()
            else:
                notes.append((language or draft.languages[0], unescaped(text)))
        else:
            self.relations.append((concept, code, text, place))
        return None

    def _facet(self, text: str, place: Place) -> str:
        found = _NUMBERED.search(text)
        assert found
        number = unescaped(found[1])
        self.draft.facets.setdefault(number, {}).update(self._by_language(found[2], place))
        return number

    def _by_language(self, text: str, place: Place) -> dict[str, str]:
        parts, languages = _parts(text), self.draft.languages
        if not self.declared:
            languages += [str(n + 1) for n in range(len(languages), len(parts))]
        elif any(parts[len(languages) :]):
            self.draft.fault(
                place,
                f"this line has {len(parts)} terms, and LANGUAGES names {len(languages)}. "
                "A slash within a term takes no blanks around it.",
            )
        return {language: part for language, part in zip(languages, parts, strict=False) if part}


def _are_codes(text: str, draft: Draft) -> bool:
    """After the first line, LANGUAGES OF USA and Languages in use are descriptors."""
    return not draft.languages or (all(len(code) == 2 for code in text.split()) and text.islower())


def _parts(text: str) -> list[str]:
    return [unescaped(" ".join(part.split())) for part in _DIVIDER.split(text)]


def _mend(term: str, thesaurus: Thesaurus) -> str:
    if descriptor := thesaurus.descriptor(term):
        return f"Use {descriptor}."
    if nearest := thesaurus.nearest(term, 1):
        return f"Did you mean {nearest[0]}?"
    return "Add it as a descriptor, in column 1."


def write(thesaurus: Thesaurus) -> Iterator[str]:
    """Lines that read back as the same thesaurus."""
    languages = thesaurus.languages

    def across(texts: dict[str, str]) -> str:
        parts = [escaped(texts.get(language, ""), _UNFIT) for language in languages]
        while parts and not parts[-1]:
            parts.pop()
        return " ".join(" / ".join(parts).split())

    def each(code: str, texts: list[Text]) -> Iterator[str]:
        for language, text in texts:
            mark = "" if language == languages[0] else f"({language})"
            yield f"  {code}{mark} {_guarded(escaped(text, _UNFIT), ':=')}"

    if languages != (UNNAMED,):
        yield f"LANGUAGES {' '.join(languages)}"
    if thesaurus.titles:
        yield f"TITLE = {across(thesaurus.titles)}"
    for number, titles in thesaurus.facets.items():
        yield f"FACET {_number(number)} = {across(titles)}".rstrip()
    uses = Counter(
        spelling for c in thesaurus.concepts for spelling in set(map(exact, c.descriptors.values()))
    )
    firsts = Counter(exact(c.descriptors.get(languages[0], "")) for c in thesaurus.concepts)

    def named(concept: Concept) -> str:
        sharers = firsts if languages[0] in concept.descriptors else uses
        if concept.uri and sharers[exact(concept.name())] > 1:
            return f"<{concept.uri}>"
        return _guarded(escaped(concept.name(), _UNFIT), ":=<")

    for concept in sorted(thesaurus.concepts, key=lambda concept: filed(concept.name())):
        line = across(concept.descriptors)
        kinds = (_LANGUAGES, _SPELT_OUT, _TITLE, _FACET, _UNINDENTED, _OF_A_RECORD)
        mistaken = any(kind.match(line) for kind in kinds)
        yield ""
        yield _guarded(line, line[0] if mistaken else "*@<#{[_")
        if concept.uri:
            yield f"  ID {concept.uri}"
        yield from (f"  FC {_number(number)}" for number in concept.facets)
        yield from each("SN", concept.scope_notes)
        yield from each("HN", concept.history_notes)
        yield from each("UF", concept.non_descriptors)
        for code, others in concept.relations():
            yield from (f"  {code} {name}" for name in sorted(map(named, others), key=filed))


def cards(thesaurus: Thesaurus) -> Iterator[str]:
    """The same lines, as cards can hold them."""
    for line in write(thesaurus):
        line = escaped(line, _BEYOND_CARDS)
        while len(line) > _CARD:
            yield line[: _CARD - 1] + _GOES_ON
            line = line[_CARD - 1 :]
        yield line


def _guarded(text: str, signs: str) -> str:
    """With its first character as a number, if the reader would take that for a sign."""
    return as_number(text[0]) + text[1:] if text[0] in signs else text


def _number(number: str) -> str:
    return escaped(number, re.compile(r"[\s=:\x00-\x1f]|&(?=#)"))
