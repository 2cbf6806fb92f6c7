"""Citations as blocks of cards: first as a draft, and then with their references."""

import re
from collections.abc import Iterable, Iterator

import attrs
import numpy as np

from kwic360.library.citation import Citation
from kwic360.library.report import Change, Report, quoted
from kwic360.punching import spelling
from kwic360.punching.cards import WIDTH, Cards, Changes, cards_of, fields_of, spelt
from kwic360.punching.texts import texts_of
from kwic360.records import classes, ebcdic, wrapping
from kwic360.records.blocks import (
    Block,
    blanks,
    changes,
    keys_of,
    order_of,
    padded,
    translate,
)
from kwic360.records.layouts import CARD

MOST_CARDS = 10**CARD.sequence.length - 1
EMPTY_RECORD = "[Record with no bibliographic data]"

_OTHER_CARD = re.compile(rf"(.):([ -~\xa0-\xff]{{0,{WIDTH}}})")
_SEQUENCES = padded((ebcdic.encode(f"{n + 1:02}") for n in range(MOST_CARDS)), CARD.sequence.length)
_SMALL_LETTERS = ebcdic.table(str.lower)
# About so many cards are made at a time. More would not stay in the processor's cache.
_FULL = 6000


@attrs.frozen
class Draft:
    """Some documents, numbered from 0, with all the cards that do not depend on a reference."""

    ids: list[str]
    origins: list[str]
    _cards: Cards
    _changed: Changes

    def cards(self, references: list[str], report: Report, deleting: bool = False) -> Cards:
        """In card order. ``deleting`` gives each document a D card."""
        cards, changed = self._cards, [*self._changed]
        # Card 0 keeps an id that is not the reference.
        if kept := [n for n, id in enumerate(self.ids) if id and id != references[n]]:
            ids, kinds = [self.ids[n] for n in kept], np.full(len(kept), classes.CODES)
            cards = cards_of(ids, np.array(kept), kinds, changed) + cards
        empty = np.flatnonzero(np.bincount(cards.documents, minlength=len(references)) == 0)
        more = [(n, classes.NOTES, EMPTY_RECORD) for n in empty.tolist()]
        more += [(n, classes.DELETE, "") for n in range(len(references) * deleting)]
        cards += Cards.verbatim(more)
        cards = cards[np.argsort(cards.documents << 8 | cards.kinds, kind="stable")]
        if (excess := cards.places() >= MOST_CARDS).any():
            changed.append((int(cards.documents[excess][0]), Change.CARDS_CUT, int(excess.sum())))
            cards = cards[~excess]
        for document, change, times in sorted(changed):
            report.count(change, self.origins[document], times)
        return cards


class Keypunch:
    """Gathers documents to punch them a block at a time."""

    def __init__(self, report: Report) -> None:
        self._report = report
        self._start()

    def _start(self) -> None:
        self._citations: list[Citation] = []
        self.origins: list[str] = []
        self._others: list[tuple[int, int, str]] = []
        self._changed: Changes = []
        self._size = 0

    def add(self, citation: Citation, origin: str) -> bool:
        """Returns whether it is full. Warnings are given now, in order with the reader's."""
        title = citation.title
        self._citations.append(citation)
        self.origins.append(origin)
        if citation.other_cards or not title[:1].isalnum():
            self._add_unusual(citation, len(self._citations) - 1)
        self._size += 3 + len(citation.authors) + len(citation.descriptors)
        self._size += (len(title) + len(citation.synopsis)) // WIDTH
        if citation.notes:
            self._size += len("".join(citation.notes)) // WIDTH
        return self._size >= _FULL

    def _add_unusual(self, citation: Citation, number: int) -> None:
        others = [self._other(card, number) for card in citation.other_cards]
        self._size += len(others)
        if not (spelling.punchable(citation.title)[0] or classes.TITLE in others):
            reason = "the record has no title, so no title word will lead to it."
            self._report.warn(self.origins[number], reason)

    def _other(self, card: str, number: int) -> int:
        """Keep one of a citation's other cards, and give its class."""
        found = _OTHER_CARD.fullmatch(card)
        card_class = found[1].encode("cp037", "ignore") if found else b""
        if found and card_class and card_class in classes.KNOWN and card_class[0] != classes.DELETE:
            self._others.append((number, card_class[0], found[2]))
            return card_class[0]
        reason = f"{quoted(card)} is not a class, a colon and a card's text; it is a note."
        self._report.warn(self.origins[number], reason)
        lines = wrapping.lines_of(spelt(card, number, self._changed), WIDTH)
        self._others += [(number, classes.NOTES, line) for line in lines]
        return classes.NOTES

    def take(self) -> Draft:
        cards = _each_descriptor_once(cards_of(*texts_of(self._citations), self._changed))
        ids = [citation.id for citation in self._citations]
        draft = Draft(ids, self.origins, cards + Cards.verbatim(self._others), self._changed)
        self._start()
        return draft


def _each_descriptor_once(cards: Cards) -> Cards:
    rows = np.flatnonzero(cards.kinds == classes.DESCRIPTORS)
    documents = cards.documents[rows].astype(">u4").view(np.uint8).reshape(-1, 4)
    keys = keys_of(documents, translate(cards.texts[rows], _SMALL_LETTERS))
    order = order_of(keys)
    repeated = rows[order[~changes(keys[order])]]
    return cards[np.delete(np.arange(len(cards)), repeated)] if len(repeated) else cards


def punched(cards: Cards, references: list[str]) -> Block:
    """Cards in card order as records. ``references`` are those of their documents, in turn."""
    block, turns = blanks(len(cards), CARD.length), np.cumsum(changes(cards.documents)) - 1
    CARD.text.put(block, cards.texts)
    CARD.reference.put(block, fields_of(references, CARD.reference.length).take(turns, axis=0))
    CARD.sequence.put(block, _SEQUENCES.take(cards.places(), axis=0))
    CARD.card_class.of(block)[:, 0] = cards.kinds
    return block


def deck_of(documents: Iterable[tuple[str, Citation, str]], report: Report) -> Iterator[Block]:
    """Each document is its reference, its citation and its origin."""
    keypunch, references = Keypunch(report), []
    for reference, citation, origin in documents:
        references.append(reference)
        if keypunch.add(citation, origin):
            yield punched(keypunch.take().cards(references, report), references)
            references = []
    yield punched(keypunch.take().cards(references, report), references)
