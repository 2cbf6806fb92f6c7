"""NEWFILE, which holds KWIC/360 cards or field cards: its shelves, and how its hits are cited."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Protocol

from kwic360.errors import Checked, Kwic360Error
from kwic360.kwicq.deck import Deck
from kwic360.library.field_cards import are_field_cards
from kwic360.query.fields import ANY_FIELDS, NO_FIELDS, Fields
from kwic360.query.shelf import Shelf
from kwic360.records.blocks import Block
from kwic360.records.layouts import CARD
from kwic360.system.printer import Printer
from kwic360.system.step import Step
from kwic360.system.streams import Input


class Newfile(Protocol):
    is_tagged: bool
    fields: Fields

    def shelves(self) -> Iterator[Shelf]: ...

    def cited(self, cards: Block) -> Block:
        """Those of some documents' cards that ``cite`` needs."""

    def cite(self, printer: Printer, cards: Block) -> None: ...

    def totals(self) -> dict[str, int]: ...


def open_newfile(step: Step, base: str, skip: bool) -> Newfile:
    source = step.input("NEWFILE", CARD.length)
    first = _first_card(source)
    if first and are_field_cards(first):
        # Bases take a while to load, and a deck needs none.
        from kwic360.kwicq.tagged import Tagged

        with step.messages.catching():
            return Tagged(step, source, base)
        first = None
    return Deck(source, step.messages, skip, NO_FIELDS if first else ANY_FIELDS)


def _first_card(source: Input) -> str | None:
    """None if the file is empty or not yet written; or unreadable, which reading it will say."""
    with suppress(Checked, Kwic360Error):
        return next(
            (line.text.ljust(CARD.length) for line in source.lines() if line.text.strip()), None
        )
    return None
