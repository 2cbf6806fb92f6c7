"""Cards that were typed a few columns off: how to tell, and how to show it."""

import re

from kwic360.errors import count_of, printable
from kwic360.records.layouts import CARD

FURTHEST = 12

_END = re.compile(r"(?:0[1-9]|[1-9][0-9])[0-9D&-]")
# A title may end in a year, but then it has words where the reference would be.
_REFERENCE = re.compile(r" *[^ ]+ *")
_RULER = "".join(f"....+....{tens}" for tens in range(1, CARD.length // 10 + 1))
_WHERE = (
    f"The reference belongs in columns {CARD.reference.columns}, the sequence number in "
    f"{CARD.sequence.columns} and the class in {CARD.card_class.first}."
)


def shift_of(card: str) -> int:
    """How many columns too far right its sequence number and class are. 0 if none, or unknown."""
    card, start = card.rstrip(), CARD.sequence.first - 1
    # A card mostly ends at its class, but it may have a serial number after that.
    for shift in (len(card) - CARD.card_class.last, 0, -1, 1, -2, 2):
        at = start + shift
        if abs(shift) <= FURTHEST and _END.match(card, at):
            reference = card[at - CARD.reference.length : at]
            # Both readings may make a card. Then only a reference that has moved too can tell.
            has_moved = reference[0] != " " == card[at - CARD.reference.length - 1]
            is_better = has_moved and card[at] == "0" and abs(shift) <= 2
            is_rivalled = shift and _END.match(card, start) and not is_better
            if not is_rivalled and (_REFERENCE.fullmatch(reference) or "  " in reference):
                return shift
    return 0


def off_by(shift: int) -> str:
    columns, side = count_of(abs(shift), "column"), "right" if shift > 0 else "left"
    return f"the sequence number and class are {columns} too far {side}. {_WHERE}"


def reference_off(card: str, neighbour: str) -> str:
    """The fault, if the two have one reference, but not in the same columns."""
    span = slice(CARD.reference.first - 3, CARD.reference.last)
    first, second = card[span], neighbour[span]
    if first == second or not first.strip() or first.strip() != second.strip():
        return ""
    ours, theirs = (span.start + 1 + len(text) - len(text.lstrip()) for text in (first, second))
    return (
        f"the reference starts in column {ours}, but on the card before in {theirs}, so that "
        f"they are two documents. Start both in column {CARD.reference.first}."
    )


def under_ruler(*cards: str) -> str:
    return "\n".join(f"  {printable(line.rstrip())}" for line in (_RULER, *cards))
