"""Citations as the texts of their cards, and those as blocks of records."""

import re
from collections import defaultdict
from collections.abc import Sequence, Sized
from itertools import chain, compress, count
from operator import eq, itemgetter

import attrs
import numpy as np

from kwic360.library.citation import Citation, is_doi
from kwic360.library.imprint import imprint_of
from kwic360.library.report import Change, Report, quoted
from kwic360.punching import spelling
from kwic360.records import classes, ebcdic
from kwic360.records.blocks import Block, Numbers, blanks, changes, cut, padded, windows
from kwic360.records.layouts import CARD

WIDTH = CARD.text.length
MOST_CARDS = 10**CARD.sequence.length - 1
ISBN, DOI = "ISBN ", "doi:"
EMPTY_RECORD = "[Record with no bibliographic data]"

# As many words as fit; a word that is longer than a card starts one and fills it.
_CARDFUL = re.compile(rf"[^ ].{{0,{WIDTH - 1}}}(?= |$)|[^ ]{{{WIDTH}}}")
_OTHER_CARD = re.compile(rf"(.):([ -~\xa0-\xff]{{0,{WIDTH}}})")
_SEQUENCES = padded((ebcdic.encode(f"{n + 1:02}") for n in range(MOST_CARDS)), CARD.sequence.length)
# About so many cards are made at a time. More would not stay in the processor's cache.
_FULL = 3000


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


@attrs.define
class Pack:
    """The texts of one class, each with the number of its document, in order of those."""

    documents: Numbers = attrs.Factory(lambda: np.zeros(0, np.intp))
    texts: list[str] = attrs.Factory(list)

    @classmethod
    def of(cls, lists: Sequence[Sequence[str]], documents: Numbers | None = None) -> "Pack":
        if not any(lists):
            return cls()
        numbers = np.arange(len(lists)) if documents is None else documents
        return cls(numbers.repeat(_lengths(lists)), list(chain.from_iterable(lists)))

    def only(self, wanted: Sequence[object]) -> "Pack":
        if all(wanted):
            return self
        kept = list(map(bool, wanted))
        return Pack(self.documents[kept], list(compress(self.texts, kept)))

    def followed_by(self, more: list[tuple[int, str]]) -> "Pack":
        both = [*zip(self.documents.tolist(), self.texts, strict=True), *more]
        both.sort(key=itemgetter(0))
        return Pack(np.array([n for n, _ in both], np.intp), [text for _, text in both])


class Keypunch:
    """Gathers documents to punch them a class at a time, and reports what did not fit."""

    def __init__(self, report: Report) -> None:
        self._report = report
        self._start()

    def _start(self) -> None:
        self.references: list[str] = []
        self.citations: list[Citation] = []
        self._origins: list[str] = []
        self._untitled: list[int] = []
        self._others: dict[int, list[tuple[int, str]]] = defaultdict(list)
        self._changes: list[tuple[int, Change, int]] = []
        self._size = 0

    def add(self, reference: str, citation: Citation, origin: str) -> bool:
        """Returns whether it is full. Warnings are given now, in order with the reader's."""
        title, number = citation.title, len(self.citations)
        self.references.append(reference)
        self.citations.append(citation)
        self._origins.append(origin)
        others = citation.other_cards and [self._other(n, number) for n in citation.other_cards]
        if not (title[:1].isalnum() or spelling.punchable(title)[0] or classes.TITLE in others):
            self._report.warn(origin, "the record has no title, so no title word will lead to it.")
            self._untitled.append(number)
        self._size += 3 + len(citation.authors) + len(citation.descriptors) + len(others)
        self._size += len(title + citation.synopsis + "".join(citation.notes)) // WIDTH
        return self._size >= _FULL

    def delete_first(self) -> None:
        """Give each document so far a D card."""
        self._others[classes.DELETE] = [(n, "") for n in range(len(self.citations))]

    def take(self) -> tuple[Block, Numbers]:
        """The cards so far, each document's in card order; and the document of each, from 0."""
        references = _encoded(self.references, CARD.reference.length)
        kinds, packs = zip(*sorted(self.take_packs().items()), strict=True)
        documents = np.concatenate([pack.documents for pack in packs])
        kind = np.repeat(kinds, [len(pack.texts) for pack in packs])
        rows = np.arange(len(documents))
        firsts = np.maximum.accumulate(rows * (changes(documents) | changes(kind)))
        block = blanks(len(rows), CARD.length)
        CARD.text.of(block)[:] = _encoded([*chain.from_iterable(p.texts for p in packs)], WIDTH)
        CARD.reference.of(block)[:] = references.take(documents, axis=0)
        CARD.sequence.of(block)[:] = _SEQUENCES.take(rows - firsts, axis=0)
        CARD.card_class.of(block)[:, 0] = kind
        order = np.argsort(documents, kind="stable")
        return block.take(order, axis=0), documents[order]

    def take_packs(self) -> dict[int, Pack]:
        """In place of ``take``: the texts of the cards, by class."""
        cited = self.citations
        # Card 0 keeps an id that is not the reference.
        codes = [
            (c.id, *codes_of(c)) if c.id and c.id != reference else codes_of(c)
            for c, reference in zip(cited, self.references, strict=True)
        ]
        names = Pack.of([[name.text for name in c.creators] for c in cited])
        packs = {
            classes.CODES: self._wrapped(Pack.of(codes)),
            classes.AUTHORS: self._shortened(self._spelt(names), Change.NAME_CUT),
            classes.TITLE: self._wrapped(_one_each([c.title for c in cited])),
            classes.IMPRINT: self._wrapped(_one_each(list(map(imprint_of, cited)))),
            classes.DESCRIPTORS: self._descriptors(Pack.of([c.descriptors for c in cited])),
            classes.SYNOPSIS: self._wrapped(_one_each([c.synopsis for c in cited])),
            classes.NOTES: self._wrapped(Pack.of(list(map(notes_of, cited)))),
        }
        if self._untitled:
            others = [cards for kind, cards in self._others.items() if kind != classes.DELETE]
            filled = {n for n, _ in chain(*others)}
            filled.update(*(pack.documents.tolist() for pack in packs.values()))
            empty = [(n, EMPTY_RECORD) for n in self._untitled if n not in filled]
            self._others[classes.NOTES] += empty
        for kind, more in self._others.items():
            packs[kind] = packs.get(kind, Pack()).followed_by(more)
        packs = {kind: self._at_most(pack) for kind, pack in packs.items()}
        for number, change, times in sorted(self._changes):
            self._report.count(change, self._origins[number], times)
        self._start()
        return packs

    def _at_most(self, pack: Pack) -> Pack:
        excess = pack.documents[MOST_CARDS:] == pack.documents[:-MOST_CARDS]
        if not excess.any():
            return pack
        first = int(pack.documents[excess.argmax()])
        self._changes.append((first, Change.CARDS_CUT, int(excess.sum())))
        return pack.only([True] * MOST_CARDS + (~excess).tolist())

    def _spelt(self, pack: Pack) -> Pack:
        for n in _doubtful(pack.texts):
            pack.texts[n] = self._punchable(pack.texts[n], int(pack.documents[n]))
        return pack

    def _punchable(self, text: str, number: int) -> str:
        text, transliterated = spelling.punchable(text)
        if transliterated:
            self._changes.append((number, Change.TRANSLITERATED, transliterated))
        return text

    def _wrapped(self, pack: Pack) -> Pack:
        texts = self._spelt(pack).texts
        if all(texts) and max(map(len, texts), default=0) <= WIDTH:
            return pack
        return Pack.of(list(map(wrapped, texts)), pack.documents)

    def _descriptors(self, pack: Pack) -> Pack:
        # A slash in column 1 would start a card of /SLASHED/ terms.
        pack.texts = [t.strip("/ ") if t and t[0] == "/" else t for t in self._spelt(pack).texts]
        pack = self._shortened(pack, Change.DESCRIPTOR_CUT)
        firsts: dict[tuple[int, str], int] = {}
        terms = zip(pack.documents.tolist(), map(str.lower, pack.texts), strict=True)
        places = map(firsts.setdefault, terms, count())
        return pack.only(list(map(eq, places, count())))

    def _shortened(self, pack: Pack, change: Change) -> Pack:
        texts = pack.texts
        if long := [n for n, text in enumerate(texts) if len(text) > WIDTH]:
            self._changes.append((int(pack.documents[long[0]]), change, len(long)))
        for n in long:
            texts[n] = texts[n][:WIDTH].rstrip()
        return pack.only(texts)

    def _other(self, card: str, number: int) -> int:
        """Keep one of a citation's other cards, and give its class."""
        found = _OTHER_CARD.fullmatch(card)
        card_class = found[1].encode("cp037", "ignore") if found else b""
        if found and card_class and card_class in classes.KNOWN and card_class[0] != classes.DELETE:
            self._others[card_class[0]].append((number, found[2]))
            return card_class[0]
        reason = f"{quoted(card)} is not a class, a colon and a card's text; it is a note."
        self._report.warn(self._origins[number], reason)
        self._others[classes.NOTES] += [(number, n) for n in wrapped(self._punchable(card, number))]
        return classes.NOTES


def _one_each(texts: list[str]) -> Pack:
    return Pack(np.arange(len(texts)), texts).only(texts)


def _lengths(texts: Sequence[Sized]) -> Numbers:
    return np.fromiter(map(len, texts), np.intp, len(texts))


def _doubtful(texts: list[str]) -> list[int]:
    """The few that may be other than words of ASCII, parted by single blanks."""
    codes = np.frombuffer(f" {' '.join(texts)} ".encode("ascii", "replace"), np.uint8)
    blank = codes == ord(" ")
    odd = (codes < ord(" ")) | (codes > ord("~")) | (codes == ord("?"))
    odd[1:] |= blank[1:] & blank[:-1]
    if not (texts and odd.any()):
        return []
    return sorted(set(np.cumsum(_lengths(texts) + 1).searchsorted(np.flatnonzero(odd)).tolist()))


def numbered(block: Block, documents: Numbers, references: list[str]) -> Block:
    """Cards that were punched with no reference, with those of their documents in turn."""
    field = _encoded(references, CARD.reference.length)
    CARD.reference.of(block)[:] = field.take(np.cumsum(changes(documents)) - 1, axis=0)
    return block


def _encoded(texts: list[str], width: int) -> Block:
    lengths = _lengths(texts)
    text = bytearray("".join(texts) + " " * width, "latin-1").translate(ebcdic.FROM_LATIN1)
    starts = np.cumsum(lengths) - lengths
    return cut(windows(np.frombuffer(text, np.uint8), starts, width), lengths)
