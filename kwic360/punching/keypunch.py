"""A citation as the texts of its cards, and those as blocks of records."""

import re
from collections.abc import Callable, Sequence
from typing import TypeAlias

import numpy as np

from kwic360.library.citation import Citation, is_doi
from kwic360.library.cleaning import is_plain
from kwic360.library.imprint import imprint_of
from kwic360.library.report import Change, Report, quoted
from kwic360.punching import spelling
from kwic360.records import classes, ebcdic
from kwic360.records.blocks import Block, blanks, padded, records_per_block, translate
from kwic360.records.layouts import CARD

# The texts of a document's cards, by class.
Cards: TypeAlias = dict[int, list[str]]

WIDTH = CARD.text.length
MOST_CARDS = 10**CARD.sequence.length - 1
ISBN, DOI = "ISBN ", "doi:"
EMPTY_RECORD = "[Record with no bibliographic data]"

# As many words as fit; a word that is longer than a card starts one and fills it.
_CARDFUL = re.compile(rf"[^ ].{{0,{WIDTH - 1}}}(?= |$)|[^ ]{{{WIDTH}}}")
_OTHER_CARD = re.compile(rf"(.):([ -~\xa0-\xff]{{0,{WIDTH}}})")
_SEQUENCES = padded((ebcdic.encode(f"{n + 1:02}") for n in range(MOST_CARDS)), CARD.sequence.length)
# NumPy pads its strings with NULs, which no card's text holds.
_PADDED_EBCDIC = ebcdic.SPACE + ebcdic.FROM_LATIN1[1:]


def wrapped(text: str) -> list[str]:
    return [text] if 0 < len(text) <= WIDTH else _CARDFUL.findall(text)


def codes_of(citation: Citation) -> tuple[str, ...]:
    codes = citation.codes
    if citation.isbn:
        codes += (f"{ISBN}{citation.isbn}",)
    return (*codes, f"{DOI}{citation.doi}") if citation.doi and is_doi(citation.doi) else codes


def notes_of(citation: Citation) -> tuple[str, ...]:
    has_link = citation.url and not is_doi(citation.doi)
    return (*citation.notes, citation.url) if has_link else citation.notes


class Keypunch:
    """Makes the cards of one document after another, and reports what did not fit."""

    def __init__(self, report: Report) -> None:
        self._report = report
        self._origin = ""
        self._text: Callable[[str], str] = self._spelt

    def cards(self, citation: Citation, origin: str, id_too: bool = False) -> Cards:
        """With ``id_too``, card 0 keeps the id, which is not the reference."""
        self._origin = origin
        names = [name.text for name in citation.creators]
        imprint, codes, notes = imprint_of(citation), codes_of(citation), notes_of(citation)
        if id_too:
            codes = (citation.id, *codes)
        texts = citation.title, imprint, citation.synopsis
        whole = "|".join([*texts, *names, *citation.descriptors, *codes, *notes])
        self._text = str.strip if is_plain(whole) else self._spelt
        cards = {
            classes.AUTHORS: self._names(names),
            classes.TITLE: wrapped(self._text(citation.title)),
            classes.IMPRINT: wrapped(self._text(imprint)),
            classes.DESCRIPTORS: self._descriptors(citation.descriptors),
        }
        if codes:
            cards[classes.CODES] = self._paragraphs(codes)
        if citation.synopsis:
            cards[classes.SYNOPSIS] = wrapped(self._text(citation.synopsis))
        if notes:
            cards[classes.NOTES] = self._paragraphs(notes)
        for card in citation.other_cards:
            self._add_other(card, cards)
        if not cards[classes.TITLE]:
            self._warn("the record has no title, so no title word will lead to it.")
            if not any(cards.values()):
                cards[classes.NOTES] = [EMPTY_RECORD]
        self._cut(cards)
        return cards

    def _cut(self, cards: Cards) -> None:
        for texts in cards.values():
            if len(texts) > MOST_CARDS:
                self._report.count(Change.CARDS_CUT, self._origin, len(texts) - MOST_CARDS)
                del texts[MOST_CARDS:]

    def _spelt(self, text: str) -> str:
        if text.isascii() and text.isprintable() and "  " not in text:
            return text.strip()
        text, transliterated = spelling.punchable(text)
        if transliterated:
            self._report.count(Change.TRANSLITERATED, self._origin, transliterated)
        return text

    def _paragraphs(self, texts: Sequence[str]) -> list[str]:
        return [line for text in texts for line in wrapped(self._text(text))]

    def _names(self, names: list[str]) -> list[str]:
        return [
            name if len(name) <= WIDTH else self._shortened(name, Change.NAME_CUT)
            for name in map(self._text, names)
            if name
        ]

    def _descriptors(self, terms: Sequence[str]) -> list[str]:
        spellings: dict[str, str] = {}
        for term in map(self._text, terms):
            # A slash in column 1 would start a card of /SLASHED/ terms.
            if term[:1] == "/":
                term = term.strip("/ ")
            if len(term) > WIDTH:
                term = self._shortened(term, Change.DESCRIPTOR_CUT)
            if term:
                spellings.setdefault(term.lower(), term)
        return list(spellings.values())

    def _shortened(self, text: str, change: Change) -> str:
        self._report.count(change, self._origin)
        return text[:WIDTH].rstrip()

    def _add_other(self, card: str, cards: Cards) -> None:
        found = _OTHER_CARD.fullmatch(card)
        card_class = found[1].encode("cp037", "ignore") if found else b""
        if found and card_class and card_class in classes.KNOWN and card_class[0] != classes.DELETE:
            cards.setdefault(card_class[0], []).append(found[2])
        else:
            self._warn(f"{quoted(card)} is not a class, a colon and a card's text; it is a note.")
            cards.setdefault(classes.NOTES, []).extend(wrapped(self._spelt(card)))

    def _warn(self, reason: str) -> None:
        self._report.warn(self._origin, reason)


class Stacker:
    """Gathers the cards of many documents, to lay out a whole block of them at once."""

    _FULL = records_per_block(CARD.length)

    def __init__(self) -> None:
        self._texts: list[str] = []
        self._references: list[str] = []
        self._class_counts: list[int] = []
        self._classes: list[int] = []
        self._card_counts: list[int] = []

    @property
    def is_full(self) -> bool:
        return len(self._texts) >= self._FULL

    def add(self, reference: str, cards: Cards) -> None:
        self._references.append(reference)
        self._class_counts.append(len(cards))
        self._classes += cards
        for texts in cards.values():
            self._card_counts.append(len(texts))
            self._texts += texts

    def take(self) -> Block:
        block = blanks(len(self._texts), CARD.length)
        if self._texts:
            counts = np.array(self._card_counts)
            references = _encoded(self._references, CARD.reference.length)
            places = np.arange(len(block)) - np.repeat(np.cumsum(counts) - counts, counts)
            CARD.text.of(block)[:] = _encoded(self._texts, WIDTH)
            CARD.reference.of(block)[:] = references.repeat(self._class_counts, 0).repeat(counts, 0)
            CARD.sequence.of(block)[:] = _SEQUENCES[places]
            CARD.card_class.of(block)[:, 0] = np.repeat(self._classes, counts)
        for gathered in vars(self).values():
            gathered.clear()
        return block


def _encoded(texts: list[str], width: int) -> Block:
    latin1 = np.array(texts, f"U{width}").view(np.uint32).astype(np.uint8)
    return translate(latin1.reshape(-1, width), _PADDED_EBCDIC)
