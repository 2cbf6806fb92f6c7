"""The old master, a record at a time. Its cards are decoded only when someone asks."""

from collections.abc import Iterable, Iterator
from typing import TypeAlias

import numpy as np

from kwic360.errors import Kwic360Error
from kwic360.library import field_cards
from kwic360.library.record import Record, tag_of
from kwic360.records import ebcdic
from kwic360.records.blocks import Block, block_of, changes, is_blank, keys_of
from kwic360.records.layouts import FIELD_CARD
from kwic360.system.streams import Input

Stored: TypeAlias = tuple[bytes, bytes]
"""A record's reference as its cards have it, by which the file is in order; and those cards."""

_PLACE_VALUES = np.array([1000, 100, 10, 1])


def key_of(reference: str) -> bytes:
    return ebcdic.encode(reference.ljust(FIELD_CARD.reference.length))


def decoded(cards: Iterable[bytes]) -> Iterator[Record]:
    """Of cards that ``stored`` has given, and so has found sound."""
    return field_cards.records_of([block_of(b"".join(cards), FIELD_CARD.length)], str)


def stored(oldfile: Input) -> Iterator[Stored]:
    """Raises an error at the first card that is out of place."""
    held = np.empty((0, FIELD_CARD.length), np.uint8)
    positions = np.empty(0, np.intp)
    for block in oldfile.blocks():
        punched = np.flatnonzero(~is_blank(block))
        cards = np.concatenate([held, block[punched]])
        positions = np.concatenate([positions, punched + oldfile.count - len(block) + 1])
        if not len(cards):
            continue
        starts = _starts(cards, positions.tolist(), oldfile)
        keys, data = keys_of(FIELD_CARD.reference.of(cards))[starts].tolist(), cards.tobytes()
        cuts = [start * FIELD_CARD.length for start in starts]
        yield from ((k, data[a:b]) for k, a, b in zip(keys, cuts, cuts[1:], strict=False))
        # The last record may go on in the next block.
        held, positions = cards[starts[-1] :], positions[starts[-1] :]
    if len(held):
        yield FIELD_CARD.reference.of(held)[0].tobytes(), held.tobytes()


def _starts(cards: Block, positions: list[int], oldfile: Input) -> list[int]:
    """The first card of each record."""

    def locate(n: int) -> str:
        return oldfile.locate(positions[n - 1], "card")

    keys = keys_of(FIELD_CARD.reference.of(cards))
    first = changes(keys)
    starts = np.flatnonzero(first)
    due = np.arange(len(cards)) - starts[np.cumsum(first) - 1] + 1
    digits = FIELD_CARD.number.of(cards) - np.uint8(ebcdic.DIGITS[0])
    misplaced = (digits > 9).any(axis=1) | (digits @ _PLACE_VALUES != due)
    tags = FIELD_CARD.tag.of(cards)
    written = {ebcdic.decode(tag).strip(" ") for tag in set(keys_of(tags).tolist())}
    if (
        misplaced.any()
        or is_blank(tags[starts]).any()
        or is_blank(FIELD_CARD.reference.of(cards[starts])).any()
        or not all(map(tag_of, written - {""}))
    ):
        for _ in field_cards.records_of([cards], locate):
            pass
    misplaced[1:] |= keys[1:] < keys[:-1]
    for n in np.flatnonzero(misplaced)[:1].tolist():
        reference = ebcdic.shown(keys[n])
        if keys[n] == keys[n - 1]:
            reason = f"record {reference} is here twice. Remove one of them."
        else:
            reason = f"record {reference} is out of order. Use {field_cards.SORT_FIELD_CARDS}."
        raise Kwic360Error(f"{locate(n + 1)}: {reason}")
    return list(starts.tolist())
