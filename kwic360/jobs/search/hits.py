"""What ``search`` prints, from KWICQ's listing or its HITFILE."""

import json
from collections.abc import Iterable, Iterator
from itertools import dropwhile, islice, takewhile
from pathlib import Path

from kwic360.formats import deck
from kwic360.indexing import documents
from kwic360.library.base import Base
from kwic360.library.description import Description
from kwic360.library.field_cards import records_of
from kwic360.punching.keypunch import deck_of
from kwic360.query import citing
from kwic360.query.records import UNHEARD, citation_of
from kwic360.records.blocks import Block, changes
from kwic360.records.layouts import BIBLIOGRAPHY_LINE, CARD


def counts(listing: Path) -> list[str]:
    return [line.decode().rstrip() for line in takewhile(bytes.strip, _first_page(listing))]


def cited(listing: Path, whole: Path | None) -> Iterator[bytes]:
    """The citations that KWICQ listed, but for those that ``whole`` has better."""
    better: dict[str, list[str]] = {}
    if whole and whole.stat().st_size:
        found = set(map(_reference_in, _citations(listing)))
        with whole.open("rb") as file:
            better = {key: texts for key, texts in map(json.loads, file) if key in found}
    replaced = False
    for line in _citations(listing):
        if (reference := _reference_in(line)) and (replaced := reference in better):
            lines = citing.lines_of(reference, better[reference])
            yield "".join(f"{text}\n" for text in lines).encode(errors="replace")
        elif line == b"\n" or not replaced:
            yield line


def references(hitfile: Iterable[Block]) -> Iterator[bytes]:
    """Both kinds of card have the reference in the same columns."""
    last = None
    for cards in hitfile:
        found = CARD.reference.of(cards)[changes(documents.references(cards))]
        # A document may lie across two blocks.
        yield deck.as_text(found[int(found[0].tobytes() == last) :])
        last = found[-1].tobytes()


def as_deck(cards: Iterable[Block]) -> Iterator[bytes]:
    return map(deck.as_text, cards)


def repunched(field_cards: Iterable[Block], base: Base) -> Iterator[Block]:
    hits = (Description.of_record(r.reference, r, base) for r in records_of(field_cards, str))
    return deck_of(((hit.reference, citation_of(hit), "") for hit in hits), UNHEARD)


def _first_page(listing: Path) -> Iterator[bytes]:
    """After its heading: the counts, a blank line and the citations. The messages start a page."""
    with listing.open("rb") as file:
        yield from takewhile(lambda line: not line.startswith(b"\f"), islice(file, 2, None))


def _citations(listing: Path) -> Iterator[bytes]:
    return islice(dropwhile(bytes.strip, _first_page(listing)), 1, None)


def _reference_in(line: bytes) -> str:
    return line.decode()[BIBLIOGRAPHY_LINE.reference.span].rstrip()
