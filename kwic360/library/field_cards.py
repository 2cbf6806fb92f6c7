"""Tagged records on 80-byte cards, which SORT, IEBGENER and generations serve as they are."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache

from kwic360.errors import Kwic360Error
from kwic360.library.record import Record, escaped, is_reference, tag_of, unescaped
from kwic360.library.report import BadRecord, quoted
from kwic360.records import ebcdic
from kwic360.records.blocks import Block, block_of, records_per_block, translate
from kwic360.records.layouts import FIELD_CARD, FIELD_CARD_ORDER, sort_statement

SORT_FIELD_CARDS = sort_statement(*FIELD_CARD_ORDER)
MOST_CARDS = 10**FIELD_CARD.number.length - 1

_WIDTH, _LENGTH = FIELD_CARD.text.length, FIELD_CARD.length
_TEXT, _REFERENCE, _NUMBER, _TAG = (field.span for field in FIELD_CARD.fields)
_FIRST = "0001"
_NO_TAG = " " * FIELD_CARD.tag.length
# No-break spaces and soft hyphens are escaped too: as text, a card would not show them.
_UNFIT = re.compile(r"[^ -~¡-¬®-ÿ]|&(?=#)| \Z")


@cache
def _numbers() -> list[str]:
    return [f"{n + 1:04}" for n in range(MOST_CARDS + 1)]


def are_field_cards(first_card: str) -> bool:
    """A KWIC/360 card would have the sequence number 00 here, which none may."""
    return first_card[_NUMBER] == _FIRST and tag_of(first_card[_TAG].strip()) is not None


def cards_of(record: Record) -> list[str]:
    """Each card as 80 characters of Latin-1."""
    if not is_reference(record.reference):
        raise BadRecord(
            f"{quoted(record.reference)} cannot be a reference, which is 1 to "
            f"{FIELD_CARD.reference.length} characters of Latin-1. Change it."
        )
    pieces = []
    for tag, text in record.fields:
        if not (text.isascii() and text.isprintable()) or "&#" in text or text[-1:] == " ":
            text = escaped(text, _UNFIT)
        pieces.append((text[:_WIDTH], tag.zfill(4) if tag.isdigit() else tag.ljust(4)))
        if len(text) > _WIDTH:
            pieces += [(text[n : n + _WIDTH], _NO_TAG) for n in range(_WIDTH, len(text), _WIDTH)]
    if len(pieces) > MOST_CARDS:
        raise BadRecord(
            f"record {record.reference} needs {len(pieces):,} field cards, and the limit is "
            f"{MOST_CARDS:,}. Shorten its longest field."
        )
    reference = record.reference.ljust(FIELD_CARD.reference.length)
    return [
        f"{text.ljust(_WIDTH)}{reference}{number}{tag}"
        for (text, tag), number in zip(pieces or [("", _NO_TAG)], _numbers(), strict=False)
    ]


class CardWriter:
    """Takes records, and passes their cards on in blocks. ``flush`` passes on the last."""

    def __init__(self, write: Callable[[Block], None]) -> None:
        self._write = write
        self._cards: list[str] = []

    def add(self, record: Record) -> None:
        self._cards += cards_of(record)
        if len(self._cards) >= records_per_block(_LENGTH):
            self.flush()

    def flush(self) -> None:
        latin1, self._cards = "".join(self._cards).encode("latin-1"), []
        if latin1:
            self._write(block_of(latin1.translate(ebcdic.FROM_LATIN1), _LENGTH))


def records_of(blocks: Iterable[Block], locate: Callable[[int], str]) -> Iterator[Record]:
    """The records on some cards. ``locate(n)`` names the place of card n, counted from 1."""
    reference, number = "", 0
    fields: list[list[str]] = []
    for position, card in enumerate(_cards(blocks), 1):
        if card[_NUMBER] == _FIRST and card[_REFERENCE].strip():
            if number:
                yield _record(reference, fields)
            reference, number, fields = card[_REFERENCE], 0, []
        elif card.isspace():
            continue
        elif card[_REFERENCE] != reference or card[_NUMBER] != _numbers()[number]:
            raise Kwic360Error(f"{locate(position)}: {_misplaced(card, reference, number)}")
        number += 1
        if card[_TAG] != _NO_TAG and (tag := tag_of(card[_TAG].strip())):
            fields.append([tag, card[_TEXT]])
        elif card[_TAG] == _NO_TAG and fields:
            fields[-1].append(card[_TEXT])
        elif card[_TAG] != _NO_TAG or not card[_TEXT].isspace():
            raise Kwic360Error(
                f"{locate(position)}: columns {FIELD_CARD.tag.columns} hold {card[_TAG]!r}, which "
                "is no tag. Punch a number, or three or four letters and digits."
            )
    if number:
        yield _record(reference, fields)


def _cards(blocks: Iterable[Block]) -> Iterator[str]:
    for block in blocks:
        text = translate(block, ebcdic.TO_LATIN1).tobytes().decode("latin-1")
        yield from [text[n : n + _LENGTH] for n in range(0, len(text), _LENGTH)]


def _record(reference: str, fields: list[list[str]]) -> Record:
    return Record(
        reference.strip(" "),
        [(tag, unescaped("".join(texts).rstrip(" "))) for tag, *texts in fields],
    )


def _misplaced(card: str, reference: str, cards_so_far: int) -> str:
    if not (card[_NUMBER].isdigit() and card[_REFERENCE].strip()):
        return (
            f"this is not a field card, which has a reference in columns "
            f"{FIELD_CARD.reference.columns} and a number in {FIELD_CARD.number.columns}. "
            "ENTRY makes field cards from worksheets, and ISOCONV from other files."
        )
    due = cards_so_far + 1 if card[_REFERENCE] == reference else 1
    return (
        f"card {card[_NUMBER]} of record {card[_REFERENCE].strip()} stands where card {due:04} "
        f"is due. A card is missing or repeated, or the file needs {SORT_FIELD_CARDS}."
    )
