"""Some documents, indexed only in the ways that the searches need."""

import re
from abc import ABC, abstractmethod
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import accumulate, groupby
from operator import itemgetter
from typing import TypeAlias

from kwic360.indexing import words
from kwic360.indexing.years import year_of
from kwic360.query import folding
from kwic360.query.comparison import RELATIONS, comparer, number_of
from kwic360.query.language import (
    CLASSES,
    REFERENCE,
    YEAR,
    Comparison,
    Descriptor,
    Phrase,
    Presence,
)
from kwic360.query.vocabulary import Vocabulary
from kwic360.records import classes, ebcdic
from kwic360.records.blocks import Block
from kwic360.records.layouts import CARD

Hits: TypeAlias = int
"""A set of the shelf's documents: bit n stands for document n."""

Passages: TypeAlias = Iterable[tuple[int, bytes]]
"""Texts in EBCDIC, each with the number of its document."""

_END_OF_THEME = ebcdic.encode(" - ")
# No word holds this sign, so no phrase runs across it.
_BREAK = " | "


class DescriptorIndex:
    def __init__(self, descriptors: Passages) -> None:
        self._hits: dict[str, Hits] = {}
        for document, written in descriptors:
            if text := folding.descriptor(written):
                self._hits[text] = self._hits.get(text, 0) | 1 << document
        self.vocabulary = Vocabulary(self._hits)

    def find(self, descriptor: Descriptor) -> Hits:
        hits = 0
        for text in self.vocabulary.matching(descriptor.term):
            hits |= self._hits[text]
        return hits


class FreeText:
    """The words of one field as a single text, in which a phrase is found by one scan."""

    def __init__(self, passages: Passages) -> None:
        found = [(document, " ".join(folding.words(text))) for document, text in passages]
        self._text = _BREAK.join(["", *(text for _, text in found), ""])
        self._ends = list(accumulate(len(text) + len(_BREAK) for _, text in found))
        self._documents = [document for document, _ in found]
        self.vocabulary = Vocabulary(set(self._text.split()) - {_BREAK.strip()})

    def find(self, phrase: Phrase) -> Hits:
        if not all(map(self.vocabulary.holds, phrase.words)):
            return 0
        pattern = "".join(f" {word.text}{'[^ ]*+' * word.truncated}" for word in phrase.words)
        starts = (found.start() for found in re.finditer(f"{pattern}(?= )", self._text))
        return _hits(self._documents[bisect_left(self._ends, start)] for start in starts)


class Shelf(ABC):
    """Whatever the documents are kept on, a search sees their cards, and any tagged fields."""

    def __init__(self, count: int) -> None:
        self.count = count
        self._free_texts: dict[str, FreeText] = {}

    @abstractmethod
    def references(self) -> list[bytes]: ...

    @abstractmethod
    def cards(self, card_class: int) -> Passages:
        """The text of each card of a class."""

    @abstractmethod
    def cards_of(self, hits: Hits) -> Block:
        """Some of the documents, on cards of the kind that they came from."""

    def occurrences(self, field: str) -> Passages:
        """The text of each occurrence of a tagged field."""
        return ()

    def find(self, criterion: Descriptor | Phrase | Comparison | Presence) -> Hits:
        match criterion:
            case Descriptor(main_theme=main_theme):
                return (self._main_themes if main_theme else self.descriptors).find(criterion)
            case Phrase(field=field, number=number) if number:
                return self._equal(criterion)
            case Phrase(field=field):
                return self.free_text(field).find(criterion)
            case Comparison():
                return _hits(self._compared(criterion))
            case Presence(field=field, present=present):
                return _hits(self._having(field)) ^ (0 if present else (1 << self.count) - 1)

    def free_text(self, field: str) -> FreeText:
        if field not in self._free_texts:
            self._free_texts[field] = FreeText(self.searched_for_words(field))
        return self._free_texts[field]

    def searched_for_words(self, field: str) -> Passages:
        return self._of(field)

    @cached_property
    def descriptors(self) -> DescriptorIndex:
        slashed = _slashed(self._of_class(classes.SYNOPSIS))
        return DescriptorIndex([*self._of_class(classes.DESCRIPTORS), *slashed])

    @cached_property
    def _main_themes(self) -> DescriptorIndex:
        synopses = self._of_class(classes.SYNOPSIS)
        themes = ((document, text.partition(_END_OF_THEME)[0]) for document, text in synopses)
        return DescriptorIndex(_slashed(themes))

    def _of(self, field: str) -> Passages:
        return self._of_class(CLASSES[field]) if field in CLASSES else self.occurrences(field)

    def _of_class(self, card_class: int) -> Passages:
        """Each name or descriptor, or else the whole text of the class."""
        cards = self.cards(card_class)
        if card_class == classes.DESCRIPTORS:
            return ((n, term) for n, text in cards for term in words.descriptors_of(text)[0])
        if card_class == classes.AUTHORS:
            # Unlike the author index, free text takes the remarks too.
            gap = ebcdic.SPACE * 2
            return ((n, name) for n, text in cards for name in text.split(gap) if name)
        grouped = groupby(cards, itemgetter(0))
        return ((n, words.joined(text for _, text in group)) for n, group in grouped)

    def _having(self, field: str) -> Iterable[int]:
        if field == REFERENCE:
            return range(self.count)
        if field == YEAR:
            return self._years
        passages = self.cards(CLASSES[field]) if field in CLASSES else self.occurrences(field)
        return (document for document, text in passages if text.strip(ebcdic.SPACE))

    def _equal(self, phrase: Phrase) -> Hits:
        """A field that is a number must be this number; any other must hold its words."""
        wanted = number_of(phrase.number)
        read = [(n, text, number_of(folding.printed(text))) for n, text in self._of(phrase.field)]
        worded = FreeText((n, text) for n, text, number in read if number is None)
        return worded.find(phrase) | _hits(n for n, _, number in read if number == wanted)

    def _compared(self, comparison: Comparison) -> Iterator[int]:
        holds, value = RELATIONS[comparison.relation], comparison.value
        if comparison.field == YEAR:
            return (n for n, year in self._years.items() if holds(year, int(value)))
        if comparison.field == REFERENCE:
            key, number = _reference(value)
            return (
                n
                for n, (its_key, its_number) in enumerate(self._references)
                if (
                    holds(its_key, key)
                    if min(its_number, number) < 0
                    else holds(its_number, number)
                )
            )
        test = comparer(comparison.relation, value)
        texts = ((n, folding.printed(text).strip()) for n, text in self._of(comparison.field))
        return (n for n, text in texts if text and test(text))

    @cached_property
    def _years(self) -> dict[int, int]:
        imprints = self._of_class(classes.IMPRINT)
        return {n: year for n, text in imprints if (year := year_of(folding.printed(text)))}

    @cached_property
    def _references(self) -> list[tuple[bytes, int]]:
        return [_reference(folding.folded(written)) for written in self.references()]


def _reference(text: str) -> tuple[bytes, int]:
    """As its columns hold it, and as a number: -1 if it is not all digits."""
    return CARD.reference.write(text), int(text) if text.isdecimal() else -1


def _slashed(texts: Passages) -> Passages:
    return ((n, term) for n, text in texts for term in words.slashed_terms(text)[0])


def _hits(documents: Iterable[int]) -> Hits:
    return sum(1 << document for document in set(documents))
