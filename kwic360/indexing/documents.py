"""Cards in order, gathered into documents, and what can be wrong with them."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

import numpy as np

from kwic360.indexing import card_columns
from kwic360.indexing.house_style import SORT_CARDS
from kwic360.records import classes, ebcdic
from kwic360.records.blocks import Block, Keys, Mask, Numbers, changes, is_blank, keys_of, one_of
from kwic360.records.layouts import CARD, card_keys
from kwic360.system.batches import Batch, whole_groups

if TYPE_CHECKING:
    from kwic360.system.streams import Input

BLANK_REFERENCE = f"the reference is blank. Punch it in columns {CARD.reference.columns}."

_KNOWN_CLASS = one_of(classes.KNOWN)
_DIGIT = one_of(ebcdic.DIGITS)


def read_cards(source: "Input") -> Iterator[Batch]:
    """The cards that are not blank, keyed in card order and tagged with their positions."""
    for block in source.blocks():
        positions = np.arange(source.count - len(block), source.count) + 1
        cards = Batch(block, keys_of(card_keys(block)), positions)
        blank = is_blank(block)
        yield cards[~blank] if blank.any() else cards


def whole_documents(batches: Iterable[Batch]) -> Iterator[Batch]:
    return whole_groups(batches, lambda batch: references(batch.records))


def references(cards: Block) -> Keys:
    return keys_of(CARD.reference.of(cards))


def class_of(cards: Block) -> Block:
    return CARD.card_class.of(cards)[:, 0]


def document_numbers(cards: Block) -> Numbers:
    """For each card, which of the block's documents it belongs to, from 0."""
    return np.cumsum(changes(references(cards))) - 1


def sequence_numbers(cards: Block) -> Numbers:
    """0 where the columns do not hold two digits."""
    tens, units = CARD.sequence.of(cards).T
    numbers = (tens & 0xF).astype(np.intp) * 10 + (units & 0xF)
    return np.where(_DIGIT[tens] & _DIGIT[units], numbers, 0)


def malformed(cards: Block) -> dict[int, str]:
    """The cards that are wrong in themselves, each with the reason."""
    sequence, card_class = sequence_numbers(cards), class_of(cards)
    reference = CARD.reference.of(cards)
    unreferenced = is_blank(reference)
    no_break = np.zeros(len(cards), bool)
    no_break[np.flatnonzero(reference == ebcdic.NO_BREAK_SPACE) // reference.shape[1]] = True
    unknown = ~_KNOWN_CLASS[card_class]
    second_delete = (card_class == classes.DELETE) & (sequence != 1)
    reasons = {}
    wrong = unreferenced | no_break | unknown | (sequence == 0) | second_delete
    for n in np.flatnonzero(wrong).tolist():
        if shift := card_columns.shift_of(_text(cards[n])):
            reasons[n] = card_columns.off_by(shift)
        elif unreferenced[n]:
            reasons[n] = BLANK_REFERENCE
        elif no_break[n]:
            reasons[n] = "the reference holds a no-break space (U+00A0). Replace it with a blank."
        elif unknown[n]:
            found = ebcdic.shown(bytes([card_class[n]]))
            reasons[n] = (
                f"{f'{found} is not a class' if found else 'the class is blank'}. "
                f"Punch 0-9, D or a sign in column {CARD.card_class.first}."
            )
        elif not sequence[n]:
            found = ebcdic.shown(CARD.sequence.of(cards)[n].tobytes())
            reasons[n] = (
                f"the sequence number is {repr(found) if found else 'blank'}. "
                f"Punch 01 to 99 in columns {CARD.sequence.columns}."
            )
        else:
            reasons[n] = "a document may have one D card only, numbered 01. Renumber or remove it."
    return reasons


def misnumbered(cards: Block) -> dict[int, str]:
    """The cards of whole documents whose number is not the next of their class."""
    sequence, card_class = sequence_numbers(cards), class_of(cards)
    first = changes(keys_of(CARD.reference.of(cards), CARD.card_class.of(cards)))
    previous = np.where(first, 0, np.roll(sequence, 1))
    wrong: Mask = (sequence != previous + 1) & (sequence > 0) & (first | (previous > 0))
    reasons = {}
    for n in np.flatnonzero(wrong).tolist():
        card = f"{classes.name_of(card_class[n])} card {sequence[n]:02}"
        low, high = previous[n] + 1, sequence[n] - 1
        missing = f"card {low:02} is" if low == high else f"cards {low:02}-{high:02} are"
        if high < low:
            reasons[n] = f"{card} is repeated. Renumber or remove one."
        else:
            place = "is the first of its class" if first[n] else f"follows {previous[n]:02}"
            reasons[n] = f"{card} {place}; {missing} missing. Fill the gap, or renumber."
    return reasons


def out_of_order(source: "Input") -> str:
    return f"the card is out of order. Sort {source.name} first, with {SORT_CARDS}"


def _text(card: Block) -> str:
    return ebcdic.decode(card.tobytes())


def reference_of(card: Block) -> str:
    return ebcdic.shown(card[CARD.reference.span].tobytes())


def about_card(source: "Input", position: int, card: Block) -> str:
    """The start of a message about one card."""
    reference, place = reference_of(card), source.locate(position, "card")
    return f"{place} (reference {reference})" if reference else place


def about(source: "Input", cards: Batch, n: int) -> str:
    return about_card(source, int(cards.tags[n]), cards.records[n])


def with_card(source: "Input", cards: Batch, n: int, reason: str) -> str:
    """A message about one card, and the card below it: under a ruler, if its columns are off."""
    card = _text(cards.records[n])
    if reason == out_of_order(source):
        # Sorting would only hide a card that is off, and it may be the one before.
        before = _text(cards.records[n - 1]) if n else ""
        for place, text in ((n, card), (n - 1, before)):
            if shift := card_columns.shift_of(text):
                return with_card(source, cards, place, card_columns.off_by(shift))
        if fault := card_columns.reference_off(card, before):
            return f"{about(source, cards, n)}: {fault}\n{card_columns.under_ruler(before, card)}"
    if card_columns.shift_of(card):
        return f"{about(source, cards, n)}: {reason}\n{card_columns.under_ruler(card)}"
    return f"{about(source, cards, n)}: {reason}\n  {ebcdic.shown(cards.records[n].tobytes())}"
